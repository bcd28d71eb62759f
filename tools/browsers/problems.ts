import assert from 'node:assert/strict';
import type { TestContext } from 'node:test';
import type { Page } from 'playwright-core';

/** A list that grows by what the page throws, and by what it logs at these levels. */
export function watchProblems(page: Page, levels = ['error', 'warning']): string[] {
  const problems: string[] = [];
  // A module that fails to load gives an empty stack.
  page.on('pageerror', ({ message, stack }) =>
    problems.push(stack?.includes(message) ? stack : message),
  );
  page.on('console', (log) => {
    if (levels.includes(log.type())) problems.push(`${log.text()} (${log.location().url})`);
  });
  return problems;
}

/** Closes the page after the test, which fails if there was a problem that it didn't expect. */
export function failOnProblems(
  t: TestContext,
  page: Page,
  { problems = watchProblems(page), expected }: { problems?: string[]; expected?: RegExp } = {},
) {
  t.after(async () => {
    await page.close();
    assert.deepEqual(
      problems.filter((problem) => !expected?.test(problem)),
      [],
    );
  });
}
