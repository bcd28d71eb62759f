import assert from 'node:assert/strict';
import { once } from 'node:events';
import { after } from 'node:test';
import { launchChromium } from '../../../../tools/browsers/chromium.ts';
import { serverFor } from '../../../demo/src/http.ts';
import { siteRoute } from '../../server/route.ts';

const server = serverFor(siteRoute()).listen(0, '127.0.0.1');
await once(server, 'listening');
export const origin = `http://127.0.0.1:${server.address().port}`;
export const browser = await launchChromium();
after(async () => {
  await browser.close();
  server.close().closeAllConnections();
});

/** A page that has no network but this server, and the problems that it has logged so far. */
export async function watchedPage(options = {}) {
  const page = await browser.newPage({ reducedMotion: 'reduce', ...options });
  const problems = [];
  page.on(
    'console',
    (log) =>
      /error|warning/.test(log.type()) && problems.push(`${log.text()} ${log.location().url}`),
  );
  page.on('pageerror', (error) => problems.push(error.message));
  await page.route(/^https?:\/\/(?!127\.0\.0\.1:|localhost:)/, (route) => {
    problems.push(`Asked for ${route.request().url()}`);
    return route.abort();
  });
  return { page, problems };
}

/** Opens a page. The test fails if it logs a problem. */
export async function open(t, path, options) {
  const { page, problems } = await watchedPage(options);
  t.after(async () => {
    await page.close();
    assert.deepEqual(problems, []);
  });
  await page.goto(new URL(path, origin).href);
  return page;
}
