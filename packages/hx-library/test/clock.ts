import { settle, stub } from './fixture.js';

/** Moves the wall clock on while timers stand still, as in a computer that sleeps. */
export function advanceClock(seconds) {
  const { now } = Date;
  stub(Date, 'now', () => now() + seconds * 1000);
}

/**
 * Holds back timers of `least` milliseconds or more, for this test. Returns a function that fires
 * those that have not been cleared.
 */
export function holdTimers(least) {
  const { setTimeout, clearTimeout } = window;
  const held = new Set();
  stub(window, 'setTimeout', (run, delay, ...rest) => {
    if (!(delay >= least)) return setTimeout(run, delay, ...rest);
    const timer = { run };
    held.add(timer);
    return timer;
  });
  stub(window, 'clearTimeout', (timer) => held.delete(timer) || clearTimeout(timer));
  return () => {
    for (const timer of [...held]) if (held.delete(timer)) timer.run();
    return settle();
  };
}
