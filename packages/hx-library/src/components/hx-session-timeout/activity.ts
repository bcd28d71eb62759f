const key = 'hx-session-activity';

/** When the user was last active in any tab of this site. Where storage is refused, in this tab. */
export class Activity {
  #own = 0;
  #shared = false;

  /** It is read each time, as a tab that was frozen hears of changes only after its timers run. */
  get last(): number {
    const stored = this.#shared ? parseInt(localStorage.getItem(key) ?? '') : NaN;
    if (!isNaN(stored)) this.#own = stored;
    // A clock that is put back must not lengthen the session.
    if (this.#own > Date.now()) this.last = Date.now();
    return this.#own;
  }
  set last(time: number) {
    this.#own = time;
    try {
      localStorage.setItem(key, String(time));
      this.#shared = true;
    } catch {
      this.#shared = false;
    }
  }
}
