// Builds the site into dist/, with Storybook inside it, and fails if a link is broken.
import { renameSync } from 'node:fs';
import { join } from 'node:path';
import { brokenLinks } from './links.ts';
import { generated, site } from './paths.ts';
import { run } from './run.ts';

await Promise.all([
  run('node build/prepare.ts && astro build --force'),
  run(
    'pnpm --dir ../storybook run build --loglevel error --output-dir ../docs/generated/storybook',
  ),
]);
renameSync(join(generated, 'storybook'), join(site, 'storybook'));

const broken = brokenLinks(site);
for (const line of broken) console.error(`✗ ${line}`);
process.exitCode = broken.length ? 1 : 0;
