'use server';

export interface Refill {
  /** What was entered, when it was refused. React resets a form after its action. */
  entered?: { medicine: string; note: string };
  error?: string;
  confirmation?: string;
}

const prescribed = ['examplamine', 'samplepril'];

// A server action must be async, whether or not it waits for anything.
// eslint-disable-next-line @typescript-eslint/require-await
export async function requestRefill(_: Refill, form: FormData): Promise<Refill> {
  const text = (name: string) => {
    const value = form.get(name);
    return typeof value === 'string' ? value : '';
  };
  const entered = { medicine: text('medicine'), note: text('note') };
  return prescribed.includes(entered.medicine.trim().toLowerCase())
    ? { confirmation: `We have asked the pharmacy for ${entered.medicine}.` }
    : { entered, error: 'You have no prescription for this medicine' };
}
