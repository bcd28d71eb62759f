import { chromium, type Browser } from 'playwright-core';
import { findExecutable } from './executable.ts';

export const chromiumFlags = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  // Chromium refuses to start its sandbox as root.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

/** The path of Chrome or Chromium: `CHROME_PATH`, or else one of the usual places. */
export function findChromium(): string {
  const chosen = process.env['CHROME_PATH'];
  const found = findExecutable(
    chosen
      ? [chosen]
      : [
          'chromium',
          'chromium-browser',
          'google-chrome',
          'google-chrome-stable',
          '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
          '/Applications/Chromium.app/Contents/MacOS/Chromium',
          'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
          'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
          chromium.executablePath(),
        ],
  );
  if (found) return found;
  throw new Error(
    chosen
      ? `CHROME_PATH is ${chosen}, which is not a file.`
      : 'Found no Chrome or Chromium. Install one (on Debian: sudo apt-get install chromium), ' +
          'or set CHROME_PATH to its executable.',
  );
}

/** A headless Chromium for end-to-end tests, audits and benchmarks. */
export function launchChromium(flags: string[] = []): Promise<Browser> {
  return chromium.launch({ executablePath: findChromium(), args: [...chromiumFlags, ...flags] });
}
