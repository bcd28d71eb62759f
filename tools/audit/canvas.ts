import { basename } from 'node:path';
import type { Browser } from 'playwright-core';
import { watchProblems } from '../browsers/problems.ts';
import type { Stage } from './page/stage.ts';
import type { StoriesFile } from './stories.ts';

declare const stage: Stage;

export type Canvas = Awaited<ReturnType<typeof openCanvas>>;

/** One page of a fixed size that shows story after story. */
export async function openCanvas(browser: Browser, url: string, width: number, height: number) {
  const page = await browser.newPage({ viewport: { width, height }, reducedMotion: 'reduce' });
  const errors = watchProblems(page, ['error']);
  await page.goto(url);
  const address = (file: StoriesFile) => `/${basename(file.path, '.ts')}.js`;

  return {
    page,
    list: (file: StoriesFile) => page.evaluate((path) => stage.list(path), address(file)),
    show: (file: StoriesFile, name: string, dir = 'ltr') =>
      page.evaluate((args) => stage.show(...args), [address(file), name, dir] as const),
    setTheme: (theme: string) => page.evaluate((name) => stage.setTheme(name), theme),
    axe: () => page.evaluate(() => stage.axe()),
    smallTargets: () => page.evaluate(() => stage.smallTargets()),
    overflow: () => page.evaluate(() => stage.overflow()),
    /** The console errors since the last call. */
    takeErrors: () => errors.splice(0),
  };
}
