import assert from 'node:assert/strict';
import { once } from 'node:events';
import { after } from 'node:test';
import { launchChromium } from '../../../../tools/browsers/chromium.ts';
import { serverFor } from '../../../demo/src/http.ts';
import { siteRoute } from '../../server/route.ts';

const route = siteRoute();
// The pages share most of their files, which don't change during a run.
const server = serverFor((path, request, response) => {
  if (/\.(js|css|svg)$/.test(path)) response.setHeader('cache-control', 'max-age=600');
  return route(path, request, response);
}).listen(0, '127.0.0.1');
await once(server, 'listening');
export const origin = `http://127.0.0.1:${server.address().port}`;
export const browser = await launchChromium();
after(async () => {
  await browser.close();
  server.close().closeAllConnections();
});

/** A page, and its problems so far: errors, and requests to any other host. */
export async function watchedPage(options = {}) {
  const page = await browser.newPage({ reducedMotion: 'reduce', ...options });
  page.setDefaultTimeout(60_000);
  const problems = [];
  page.on(
    'console',
    (log) => log.type() === 'error' && problems.push(`${log.text()} ${log.location().url}`),
  );
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('request', (request) => {
    if (/^https?:\/\/(?!127\.0\.0\.1:|localhost:)/.test(request.url()))
      problems.push(`Asked for ${request.url()}`);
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
