import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'esbuild';
import type { Browser } from 'playwright-core';
import { write } from '../../../tools/files.ts';
import { serve } from '../../../tools/serve.ts';
import { bundledSize } from '../../../tools/size.ts';
import { measure } from './measure.ts';
import { OURS, sheets, type Contender, type Workload } from './workload.ts';

export interface Result {
  contender: string;
  /** Minified and gzipped, with Lit. */
  bytes: number;
  /** In milliseconds, fastest first. */
  times: number[];
  /** The median milliseconds to disable them all. */
  update: number;
  /** The bytes of script and DOM heap that each holds. */
  heap: number;
  /** The median milliseconds from opening a page, with an empty cache, to the layout of one. */
  coldLoad: number;
  /** For ours: how many times longer ten times as many take. */
  tenfold?: number;
}

export const median = (values: number[]) =>
  values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;

async function medianOf(rounds: number, take: () => Promise<number>): Promise<number> {
  const values = [];
  while (values.length < rounds) values.push(await take());
  return median(values);
}

/** The heap that `markup` adds to a new page, as a used one frees earlier rounds meanwhile. */
async function heapOf(browser: Browser, url: string, markup: string): Promise<number> {
  const page = await browser.newPage();
  await page.goto(url);
  const client = await page.context().newCDPSession(page);
  const used = async () => {
    await client.send('HeapProfiler.collectGarbage');
    const { usedSize, embedderHeapUsedSize } = await client.send('Runtime.getHeapUsage');
    return usedSize + embedderHeapUsedSize;
  };
  const before = await used();
  await page.evaluate(measure, [markup, true] as const);
  const after = await used();
  await page.close();
  return after - before;
}

async function coldLoadOf(browser: Browser, url: string, markup: string): Promise<number> {
  const page = await browser.newPage();
  try {
    await page.addInitScript(`addEventListener('DOMContentLoaded', () => {
      globalThis.timing = (${String(measure)})([${JSON.stringify(markup)}, true]);
    })`);
    await page.goto(url);
    return await page.evaluate<number>('timing.then(({ sinceLoad }) => sinceLoad)');
  } finally {
    await page.close();
  }
}

const importing = (paths: string[]) => paths.map((path) => `import '${path}';`).join('');

export async function writePage(
  folder: string,
  name: string,
  { imports, fill }: Omit<Contender, 'markup'>,
) {
  const sheet = sheets[name];
  await build({
    stdin: {
      contents: `${importing(sheet ? [sheet, ...imports] : imports)} globalThis.fill = ${String(fill)};`,
      resolveDir: import.meta.dirname,
    },
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    outfile: join(folder, 'page.js'),
    logLevel: 'silent',
  });
  const link = sheet ? '<link rel="stylesheet" href="page.css">' : '';
  write(
    join(folder, 'index.html'),
    `<!doctype html><html lang="en">${link}<script type="module" src="page.js"></script><body>`,
  );
}

/** Gives each contender a page, then times them in turn, so that all share the machine's noise. */
export async function runWorkload(
  browser: Browser,
  { count, contenders }: Workload,
  { warmUps, rounds }: { warmUps: number; rounds: number },
): Promise<Result[]> {
  const site = mkdtempSync(join(tmpdir(), 'hx-bench-'));
  // The policy keeps a library from fetching its fonts or icons from elsewhere.
  const server = await serve(site, {
    'content-security-policy': "default-src 'self' 'unsafe-inline' data:",
  });
  const entrants = [];
  try {
    for (const [name, contender] of Object.entries(contenders)) {
      const folder = name.replace(/\W/g, '-');
      await writePage(join(site, folder), name, contender);
      const page = await browser.newPage();
      const url = `${server.origin}/${folder}/`;
      await page.goto(url);
      const code = importing(contender.imports);
      const bytes = code ? await bundledSize(code, { from: import.meta.dirname, lit: true }) : 0;
      const markup = Array.from({ length: count }, (_, i) => contender.markup(i)).join('');
      entrants.push({
        contender: name,
        bytes,
        times: [] as number[],
        updates: [] as number[],
        page,
        url,
        markup,
        one: contender.markup(0),
      });
    }
    for (let round = -warmUps; round < rounds; round++) {
      // Each round starts one further on, so that nobody always follows the same contender.
      const first = (round + warmUps) % entrants.length;
      for (const entrant of [...entrants.slice(first), ...entrants.slice(0, first)]) {
        const { create, update } = await entrant.page
          .evaluate(measure, [entrant.markup] as const)
          .catch((cause: unknown) => {
            throw new Error(`${entrant.contender}: ${String(cause)}`, { cause });
          });
        if (round < 0) continue;
        entrant.times.push(create);
        entrant.updates.push(update);
      }
    }
    const results: Result[] = [];
    const few = Math.min(rounds, 3);
    for (const { contender, bytes, times, updates, page, url, markup, one } of entrants) {
      const many = async () => (await page.evaluate(measure, [markup.repeat(10)] as const)).create;
      results.push({
        contender,
        bytes,
        times: times.sort((a, b) => a - b),
        update: median(updates),
        ...(contender === OURS && { tenfold: (await medianOf(few, many)) / median(times) }),
        heap: (await heapOf(browser, url, markup)) / count,
        coldLoad: await medianOf(few, () => coldLoadOf(browser, url, one)),
      });
    }
    return results;
  } finally {
    await Promise.all(entrants.map(({ page }) => page.close()));
    server.close();
    rmSync(site, { recursive: true });
  }
}
