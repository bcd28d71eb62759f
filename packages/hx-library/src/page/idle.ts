/**
 * Runs work that can wait once the page has nothing else to do, or else in half a second. `work` is
 * handed its owner so that it need not hold it.
 */
export function whenIdle<Owner extends object>(owner: Owner, work: (owner: Owner) => void): void {
  const held = new WeakRef(owner);
  const run = () => {
    const alive = held.deref();
    if (alive) work(alive);
  };
  // Safari has no idle callback.
  if ('requestIdleCallback' in globalThis) requestIdleCallback(run, { timeout: 500 });
  else setTimeout(run, 50);
}
