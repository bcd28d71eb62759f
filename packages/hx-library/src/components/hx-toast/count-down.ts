/** The longest delay that a timer can hold. A longer one would fire at once. */
const longest = 2 ** 31 - 1;

/** A timer that keeps the time that it has used while it is paused. */
export function countDown(onEnd: () => void) {
  let used = 0;
  let running: { since: number; timer: ReturnType<typeof setTimeout> } | undefined;

  /** Runs until `duration` is used up. A duration of 0 pauses it. */
  function run(duration: number): void {
    const now = performance.now();
    if (running) used += now - running.since;
    clearTimeout(running?.timer);
    running = duration
      ? { since: now, timer: setTimeout(onEnd, Math.min(duration - used, longest)) }
      : undefined;
  }

  function reset(): void {
    run(0);
    used = 0;
  }

  return { run, reset };
}
