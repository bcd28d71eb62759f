import assert from 'node:assert/strict';
import { once } from 'node:events';
import { after } from 'node:test';
import { launchChromium } from '../../../tools/browsers/chromium.ts';
import { Appointments } from '../src/appointments.ts';
import { serverFor } from '../src/http.ts';
import { demoRoute } from '../src/route.ts';

export const appointments = new Appointments();
export const server = serverFor(demoRoute(appointments)).listen(0, '127.0.0.1');
await once(server, 'listening');
export const origin = `http://127.0.0.1:${server.address().port}`;
export const browser = await launchChromium();
after(async () => {
  await browser.close();
  server.close().closeAllConnections();
});

/** Opens a demo page. The test fails if the page throws, or logs a problem that `expected` doesn't match. */
export async function open(t, path, expected = /^$/) {
  const page = await browser.newPage();
  const problems = [];
  page.on('console', (log) => /error|warning/.test(log.type()) && problems.push(log.text()));
  page.on('pageerror', (error) => problems.push(error.message));
  t.after(async () => {
    await page.close();
    assert.deepEqual(
      problems.filter((problem) => !expected.test(problem)),
      [],
    );
  });
  await page.goto(origin + path);
  return page;
}

/** The layout shift of a page whose scripts arrive only after it has been drawn. */
export async function shiftWithLateScript(path, viewport) {
  const page = await browser.newPage({ viewport });
  const drawn = Promise.withResolvers();
  await page.route('**/*.js', (route) => drawn.promise.then(() => route.continue()));
  await page.goto(origin + path, { waitUntil: 'commit' });
  await page.locator('h1').waitFor();
  await page.screenshot();
  drawn.resolve();
  await page.waitForLoadState();
  await page.screenshot();
  const shift = await page.evaluate(() => {
    const observer = new PerformanceObserver(() => undefined);
    observer.observe({ type: 'layout-shift', buffered: true });
    return observer.takeRecords().reduce((sum, { value }) => sum + value, 0);
  });
  await page.close();
  return shift;
}
