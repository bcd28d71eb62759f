// Makes sure that there is a Chromium: finds one, or installs one, or says how to.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { findChromium } from './chromium.ts';
import { findExecutable } from './executable.ts';

function problem() {
  try {
    findChromium();
    return undefined;
  } catch (error) {
    return error instanceof Error ? error.message : String(error);
  }
}

function run(command: string, ...args: string[]) {
  console.log(`Installing Chromium: ${command} ${args.join(' ')}`);
  spawnSync(command, args, { stdio: 'inherit' });
}

if (!process.env['CHROME_PATH']) {
  if (problem() && process.getuid?.() === 0 && findExecutable(['apt-get'])) {
    run('apt-get', 'update', '-qq');
    run('apt-get', 'install', '-y', '-qq', 'chromium');
  }
  if (problem()) {
    const cli = new URL('cli.js', import.meta.resolve('playwright-core/package.json'));
    run(process.execPath, fileURLToPath(cli), 'install', '--no-shell', 'chromium');
  }
}

const message = problem();
if (message) {
  console.error(message);
  process.exit(1);
}
