import type { Page } from 'playwright-core';
import type { Canvas } from '../audit/canvas.ts';

/** A module's functions, called in the page from Node. */
export type Remote<Module> = {
  [Name in keyof Module]: Module[Name] extends (...args: infer Args) => infer Result
    ? (...args: Args) => Promise<Awaited<Result>>
    : never;
};

/** What a condition gets for one story. */
export interface Trial<Module> {
  canvas: Canvas;
  /** Draws the story afresh. */
  show: (dir?: 'ltr' | 'rtl') => Promise<void>;
  /** The exports of the `page.ts` beside the condition. */
  inPage: Remote<Module>;
}

/**
 * One way in which the world differs from a test page, and the rule that every story keeps under
 * it. It is the `condition` export of `rules/NAME/index.ts`, and has a page to itself.
 */
export interface Condition<Module = unknown> {
  /** The window's width, if it isn't 1,024 px. */
  width?: number;
  /** Each way in which the story breaks the rule, as a line that a person can act on. */
  check(trial: Trial<Module>): Promise<string[]>;
}

export function remote<Module>(page: Page, address: string): Remote<Module> {
  const call = (name: string, args: unknown[]) =>
    page.evaluate(
      async (job) => {
        const exports = (await import(job.address)) as Record<
          string,
          (...all: unknown[]) => unknown
        >;
        return exports[job.name]?.(...job.args);
      },
      { address, name, args },
    );
  return new Proxy({} as Remote<Module>, {
    get:
      (_, name: string) =>
      (...args: unknown[]) =>
        call(name, args),
  });
}
