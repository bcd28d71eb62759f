import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { app, generated } from './paths.ts';

// Storybook's own build may be running beside ours, so they share no cache.
const env = { ...process.env, ASTRO_TELEMETRY_DISABLED: '1', CACHE_DIR: join(generated, 'cache') };

export async function run(command: string) {
  const child = spawn(command, {
    cwd: app,
    env,
    shell: true,
    stdio: ['ignore', 'inherit', 'inherit'],
  });
  await once(child, 'close');
  if (child.exitCode !== 0) throw new Error(`"${command}" failed.`);
}
