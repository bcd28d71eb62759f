import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Browser, Page } from 'playwright-core';
import { serve } from '../../../tools/serve.ts';
import { median, writePage } from './run.ts';
import { OURS } from './workload.ts';

/** Measurements by name. A name ends in its unit. */
export type Figures = Record<string, number>;

/** The default export of each file in `scenarios/`: one large element, worked as a user would. */
export interface Scenario {
  name: string;
  /** The most that our figures may be. */
  targets?: Figures;
  contenders: Record<
    string,
    {
      /** The modules that define its elements. */
      imports: string[];
      /** One round, in a fresh page that has loaded them. With `smoke` it may use little data. */
      measure: (page: Page, smoke: boolean) => Promise<Figures>;
    }
  >;
}

/** The median of each figure for each contender. They take turns, so that all share the noise. */
export async function runScenario(
  browser: Browser,
  { contenders }: Scenario,
  { rounds, smoke }: { rounds: number; smoke: boolean },
): Promise<Record<string, Figures>> {
  const site = mkdtempSync(join(tmpdir(), 'hx-bench-'));
  const server = await serve(site, {
    'content-security-policy': "default-src 'self' 'unsafe-inline' data:",
  });
  const entrants = Object.entries(contenders).map(([name, contender]) => ({
    ...contender,
    name,
    seen: [] as Figures[],
  }));
  try {
    for (const [at, entrant] of entrants.entries())
      await writePage(join(site, `${at}`), entrant.name, entrant);
    for (let round = 0; round < rounds; round++)
      for (const [at, { measure, seen }] of entrants.entries()) {
        const page = await browser.newPage();
        await page.goto(`${server.origin}/${at}/`);
        seen.push(await measure(page, smoke).finally(() => page.close()));
      }
  } finally {
    server.close();
    rmSync(site, { recursive: true });
  }
  const medians = (seen: Figures[]) =>
    Object.fromEntries(
      Object.keys(seen[0] ?? {}).map((key) => [
        key,
        median(seen.map((figures) => figures[key] ?? NaN)),
      ]),
    );
  return Object.fromEntries(entrants.map(({ name, seen }) => [name, medians(seen)]));
}

export function printScenario(
  { name, targets = {} }: Scenario,
  results: Record<string, Figures>,
): void {
  const rows = Object.entries(results[OURS] ?? {}).map(([key, ours]) => {
    const target = targets[key];
    return [
      key,
      ...Object.values(results).map((figures) => figures[key]?.toFixed(1) ?? ''),
      target === undefined ? '' : `${ours <= target ? '✓' : '✗'} ${target}`,
    ];
  });
  console.log();
  for (const row of [[name, ...Object.keys(results), 'target'], ...rows])
    console.log(row.map((cell, i) => (i ? cell.padStart(14) : cell.padEnd(38))).join(''));
}
