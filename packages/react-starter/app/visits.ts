export interface Visit {
  id: number;
  clinic: string;
  when: string;
  notes: string;
}

/** Fictional. A real portal reads these for the patient who is signed in. */
export const visits: Visit[] = [
  { id: 1, clinic: 'Cardiology', when: '4 March, 9:30', notes: 'Bring a list of your medicines.' },
  { id: 2, clinic: 'Blood tests', when: '11 March, 8:00', notes: 'Eat nothing after midnight.' },
  { id: 3, clinic: 'Dermatology', when: '2 April, 14:15', notes: 'Use no skin cream that day.' },
];
