// Builds the site into dist/, with Storybook inside it, and fails if a link is broken.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { renameSync } from 'node:fs';
import { join } from 'node:path';
import { brokenLinks } from './links.ts';
import { app, generated, site } from './paths.ts';

// Storybook's own build may be running beside this one, so they share no cache.
const env = { ...process.env, ASTRO_TELEMETRY_DISABLED: '1', CACHE_DIR: join(generated, 'cache') };

async function run(command: string) {
  const child = spawn(command, {
    cwd: app,
    env,
    shell: true,
    stdio: ['ignore', 'inherit', 'inherit'],
  });
  await once(child, 'close');
  if (child.exitCode !== 0) throw new Error(`"${command}" failed.`);
}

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
