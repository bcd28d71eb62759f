/** Thrown for something that has been asked for and has yet to come. */
export class Waiting extends Error {}

const isFailure = ({ error }: { error?: Error }) => !!error && !(error instanceof Waiting);

/** Lets code that runs at once ask for what takes time, and be run again when that has come. */
export class Loader {
  /** Counts what has come, so that a result from before it is known to be stale. */
  replies = 0;
  readonly #outcomes = new Map<string, { value?: unknown; error?: Error }>();
  readonly #pending = new Set<Promise<unknown>>();
  readonly #onReply: () => void;

  constructor(onReply: () => void) {
    this.#onReply = onReply;
  }

  get busy(): boolean {
    return this.#pending.size > 0;
  }

  get failed(): boolean {
    return [...this.#outcomes.values()].some(isFailure);
  }

  /** What `load` gave for this key. It is called once, and until it has answered this throws. */
  get<Result>(key: string, load: () => Result | Promise<Result>): Result {
    const error = this.failure(key, load);
    if (error) throw error;
    return this.#outcomes.get(key)?.value as Result;
  }

  /** What `get()` would throw. */
  failure(key: string, load: () => unknown): Error | undefined {
    let outcome = this.#outcomes.get(key);
    if (!outcome) {
      this.#outcomes.set(key, (outcome = { error: new Waiting() }));
      const reply = new Promise((resolve) => resolve(load())).then(
        (value) => ({ value }),
        (error: unknown) => ({ error: error instanceof Error ? error : new Error(String(error)) }),
      );
      this.hold(reply.then((result) => this.#outcomes.set(key, result)));
    }
    return outcome.error;
  }

  /** Counts as busy until this work is done. */
  hold(work: Promise<unknown>): void {
    const done = Promise.allSettled([work]).then(() => {
      this.#pending.delete(done);
      this.replies++;
      this.#onReply();
    });
    this.#pending.add(done);
  }

  /** Has what failed asked for again. */
  forgetFailures(): void {
    this.replies++;
    for (const [key, outcome] of this.#outcomes) if (isFailure(outcome)) this.#outcomes.delete(key);
  }

  async idle(): Promise<void> {
    while (this.busy) await Promise.all(this.#pending);
  }
}
