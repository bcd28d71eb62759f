import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'esbuild';
import type { Browser } from 'playwright-core';
import { write } from '../../../tools/files.ts';
import { serve } from '../../../tools/serve.ts';
import { bundledSize } from '../../../tools/size.ts';
import { markupToLayout } from './measure.ts';
import { sheets, type Contender, type Workload } from './workload.ts';

export interface Result {
  contender: string;
  /** Minified and gzipped, with Lit. */
  bytes: number;
  /** In milliseconds, fastest first. */
  times: number[];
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
      await page.goto(`${server.origin}/${folder}/`);
      const code = importing(contender.imports);
      const bytes = code ? await bundledSize(code, { from: import.meta.dirname, lit: true }) : 0;
      const markup = Array.from({ length: count }, (_, i) => contender.markup(i)).join('');
      entrants.push({ contender: name, bytes, times: [] as number[], page, markup });
    }
    for (let round = -warmUps; round < rounds; round++) {
      // Each round starts one further on, so that nobody always follows the same contender.
      const first = (round + warmUps) % entrants.length;
      for (const entrant of [...entrants.slice(first), ...entrants.slice(0, first)]) {
        const time = await entrant.page
          .evaluate(markupToLayout, entrant.markup)
          .catch((cause: unknown) => {
            throw new Error(`${entrant.contender}: ${String(cause)}`, { cause });
          });
        if (round >= 0) entrant.times.push(time);
      }
    }
    return entrants.map(({ contender, bytes, times }) => ({
      contender,
      bytes,
      times: times.sort((a, b) => a - b),
    }));
  } finally {
    await Promise.all(entrants.map(({ page }) => page.close()));
    server.close();
    rmSync(site, { recursive: true });
  }
}
