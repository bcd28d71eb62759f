import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Browser } from 'playwright-core';
import { openCanvas } from '../audit/canvas.ts';
import { serveStories } from '../audit/server.ts';
import type { StoriesFile } from '../audit/stories.ts';
import { launchChromium } from '../browsers/chromium.ts';
import { remote, type Condition } from './condition.ts';

const rules = join(import.meta.dirname, 'rules');

export const conditionNames = readdirSync(rules).sort();

export interface Outcome {
  condition: string;
  tag: string;
  story: string;
  faults: string[];
  /** Why the rule doesn't apply to this story, which is then not tried. */
  exempt?: string;
}

async function* meet(browser: Browser, url: string, name: string, files: StoriesFile[]) {
  const { condition } = (await import(pathToFileURL(join(rules, name, 'index.ts')).href)) as {
    condition: Condition;
  };
  const canvas = await openCanvas(browser, url, condition.width ?? 1024, 768);
  const inPage = remote(canvas.page, `/conditions/${name}.js`);
  for (const file of files) {
    for (const { name: story, exempt } of await canvas.list(file)) {
      const outcome: Outcome = { condition: name, tag: file.tag, story, faults: [] };
      const reason = exempt[name];
      if (reason) {
        yield { ...outcome, exempt: reason };
        continue;
      }
      const show = (dir = 'ltr') => canvas.show(file, story, dir);
      const faults = await condition
        .check({ canvas, show, inPage })
        .catch((error: unknown) => [String(error)]);
      yield { ...outcome, faults: [...new Set([...faults, ...canvas.takeErrors()])] };
    }
  }
  await canvas.page.close();
}

/** Tries each story of these files under each of these conditions. */
export async function* runConditions(
  names: string[],
  files: StoriesFile[],
): AsyncGenerator<Outcome> {
  const unknown = names.find((name) => !conditionNames.includes(name));
  if (unknown) throw new Error(`"${unknown}" is not one of ${conditionNames.join(', ')}.`);
  const server = await serveStories(
    files,
    names.map((name) => ({ in: join(rules, name, 'page.ts'), out: `conditions/${name}` })),
  );
  const browser = await launchChromium();
  try {
    for (const name of names) yield* meet(browser, server.url, name, files);
  } finally {
    await browser.close();
    server.close();
  }
}
