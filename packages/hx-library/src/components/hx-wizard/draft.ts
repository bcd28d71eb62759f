import type { Saved } from './saved-fields.js';

/** One thing that happened in a wizard. It never holds a field's value. */
export interface WizardEvent {
  readonly type: 'start' | 'resume' | 'step' | 'invalid' | 'submit' | 'complete' | 'reset';
  /** The name of the step that was showing afterwards. */
  readonly step: string;
  /** When, as an ISO date and time. */
  readonly at: string;
}

/** What is stored, as JSON. A later format takes a new `version`, and must still read this one. */
export interface Draft {
  version: 1;
  step: string;
  fields: Record<string, Saved>;
  history: WizardEvent[];
  /** The idempotency key of a submit whose fate is unknown. */
  key?: string | undefined;
}

/** Where drafts are kept. `sessionStorage` fits, and so does a store that answers with promises. */
export interface DraftStore {
  getItem(key: string): string | null | undefined | Promise<string | null | undefined>;
  setItem(key: string, value: string): unknown;
  removeItem(key: string): unknown;
}

const isRecord = (value: unknown): value is Record<string, unknown> =>
  !!value && typeof value === 'object' && !Array.isArray(value);

const isSaved = (value: unknown) =>
  isRecord(value) &&
  ['undefined', 'string'].includes(typeof value['typed']) &&
  Array.isArray(value['values'] ?? []);

function parse(text: string): Draft | undefined {
  try {
    const draft = JSON.parse(text) as Record<keyof Draft, unknown>;
    const { version, step, fields, history, key = '' } = draft;
    const whole =
      version === 1 &&
      typeof step === 'string' &&
      typeof key === 'string' &&
      isRecord(fields) &&
      Object.values(fields).every(isSaved) &&
      Array.isArray(history) &&
      history.every(isRecord);
    return whole ? (draft as Draft) : undefined;
  } catch {
    return undefined;
  }
}

/** One wizard's draft. Its operations run in order, and a store that fails only calls `onProblem`. */
export class DraftFile {
  readonly #name: string;
  readonly #store: DraftStore | undefined;
  readonly #onProblem: (problem: 'unreadable' | 'unsaved') => void;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(
    persist: string,
    store: DraftStore | undefined,
    onProblem: (problem: 'unreadable' | 'unsaved') => void,
  ) {
    this.#name = `hx-wizard:${persist}`;
    this.#store = store;
    this.#onProblem = onProblem;
  }

  /** A draft that can't be read is moved aside, so that saving doesn't destroy it. */
  read(): Promise<Draft | undefined> {
    return this.#run(async (store) => {
      const text = await store.getItem(this.#name);
      const draft = text ? parse(text) : undefined;
      if (!text || draft) return draft;
      this.#onProblem('unreadable');
      await store.setItem(`${this.#name}:unreadable`, text);
      await store.removeItem(this.#name);
      return undefined;
    });
  }

  write(draft: Draft): void {
    const text = JSON.stringify(draft);
    void this.#run((store) => store.setItem(this.#name, text));
  }

  clear(): void {
    void this.#run(async (store) => {
      for (const suffix of ['', ':unreadable']) await store.removeItem(this.#name + suffix);
    });
  }

  #run<Result>(
    action: (store: DraftStore) => Result | Promise<Result>,
  ): Promise<Result | undefined> {
    // Merely naming `sessionStorage` throws where it is blocked.
    const done = this.#queue
      .then(() => action(this.#store ?? sessionStorage))
      .catch(() => {
        this.#onProblem('unsaved');
        return undefined;
      });
    this.#queue = done;
    return done;
  }
}
