import { Refusal } from './http.ts';

export interface Answer {
  status: number;
  body: object;
}

/** The server's half of a safe submit: a key is acted on once, and its answer is given again. */
export class Appointments {
  /** How many requests have been acted on. */
  booked = 0;
  readonly #answered = new Map<string, { sent: string; answer: Answer }>();

  request(key: unknown, form: FormData): Answer {
    if (typeof key !== 'string') throw new Refusal(400, 'The Idempotency-Key header is missing.');
    const sent = JSON.stringify([...form]);
    const earlier = this.#answered.get(key);
    if (earlier && earlier.sent !== sent)
      throw new Refusal(409, 'This key was used for other answers.');
    if (earlier) return earlier.answer;

    const day = form.get('day');
    if (typeof day !== 'string' || !(new Date(day).getUTCDay() % 6))
      return {
        status: 422,
        body: { issues: [{ path: ['day'], message: 'The clinic is closed at weekends' }] },
      };

    const answer = { status: 201, body: { reference: `DEMO-${++this.booked}` } };
    this.#answered.set(key, { sent, answer });
    return answer;
  }
}
