// node tools/budgets.ts [tag…]
// Weighs the built library as an app would bundle it, against bundle-budgets.json.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { findEntries } from './lib/components.ts';
import { write } from './lib/files.ts';
import { filesFor, pageLoad } from './lib/page-load.ts';
import { dist, library, reports, root } from './lib/paths.ts';
import { bundledSize, gzippedSize, kilobytes } from './lib/size.ts';
import { formatTally } from './lib/tally.ts';

interface Budgets {
  core: { exports: string[]; kb: number };
  entry: { kb: number; ceilingKb: number };
  exceptions: Record<string, { kb: number; reason?: string }>;
  /** With no `kb`, a bundle is only reported. */
  bundles: Record<
    string,
    { imports: string[]; lit?: boolean; lazy?: boolean; without?: string[]; kb?: number }
  >;
  files: Record<string, { kb?: number }>;
  /** What the autoloader may ask for on a page of these tags. */
  pages: Record<string, { tags: string[]; requests: number; roundTrips: number; kb: number }>;
}

const budgets = JSON.parse(readFileSync(join(root, 'bundle-budgets.json'), 'utf8')) as Budgets;
const entries = findEntries();
const chosen = process.argv.slice(2);
const problems = chosen.filter((tag) => !entries.includes(tag)).map((tag) => `${tag} is no entry.`);

for (const [tag, { kb, reason }] of Object.entries(budgets.exceptions)) {
  if (!entries.includes(tag)) problems.push(`${tag} has an exception, but is no entry.`);
  if (!reason?.trim()) problems.push(`The exception for ${tag} gives no reason.`);
  if (kb > budgets.entry.ceilingKb) problems.push(`The exception for ${tag} is above the ceiling.`);
}

const importing = (paths: string[]) =>
  paths.map((path) => `import '@helixui/library${path}';`).join('');

const core = await bundledSize(
  `export { ${budgets.core.exports.join()} } from '@helixui/library/api';`,
);
const rows = [
  { name: 'core', bytes: core, kb: budgets.core.kb },
  ...(await Promise.all([
    ...entries
      .filter((tag) => !chosen.length || chosen.includes(tag))
      .map(async (tag) => ({
        name: `${tag}, above the core`,
        bytes: (await bundledSize(importing([`/components/${tag}`]))) - core,
        kb: (budgets.exceptions[tag] ?? budgets.entry).kb,
      })),
    ...Object.entries(budgets.bundles).map(async ([name, { imports, kb, ...options }]) => ({
      name,
      bytes: await bundledSize(importing(imports), options).catch((error: unknown) => {
        problems.push(`${name}: ${String(error)}`);
        return NaN;
      }),
      kb,
    })),
  ])),
  ...Object.entries(budgets.files).map(([name, { kb }]) => ({
    name,
    bytes: gzippedSize(readFileSync(join(library, name))),
    kb,
  })),
];

for (const [name, { tags, kb, ...most }] of Object.entries(budgets.pages)) {
  const load = pageLoad(dist, ['autoloader.js'], filesFor(tags));
  rows.push({ name: `${name}, by the autoloader`, bytes: load.bytes, kb });
  for (const figure of ['requests', 'roundTrips'] as const)
    if (load[figure] > most[figure])
      problems.push(`${name}: ${figure} is ${load[figure]}, and the budget ${most[figure]}.`);
}

const width = Math.max(...rows.map(({ name }) => name.length));
console.log(`  ${'KB, minified and gzipped'.padEnd(width)}    size  budget`);
let over = 0;
for (const { name, bytes, kb } of rows) {
  const fits = !(bytes > (kb ?? Infinity) * 1024);
  if (!fits) over++;
  const figures = [kilobytes(bytes), kb ?? ''].map((figure) => String(figure).padStart(8));
  console.log(`${fits ? ' ' : '✗'} ${name.padEnd(width)}${figures.join('')}`);
}
for (const problem of problems) console.log(`✗ ${problem}`);
if (!chosen.length) write(join(reports, 'sizes.json'), `${JSON.stringify(rows, null, 2)}\n`);

const failed = over + problems.length;
console.log(formatTally({ passed: rows.length - over, failed, skipped: 0 }));
process.exitCode = failed ? 1 : 0;
