import type { TestSession } from '@web/test-runner';
import { ChromeLauncher } from '@web/test-runner-chrome';

/** The page of a test, for a command that only Chromium has. */
export function chromiumPage({ browser, id }: Pick<TestSession, 'browser' | 'id'>, task: string) {
  // Firefox has a launcher of the same class.
  if (browser instanceof ChromeLauncher && browser.name === 'Chromium') return browser.getPage(id);
  throw new Error(`Only Chromium can ${task}; this is ${browser.name}.`);
}
