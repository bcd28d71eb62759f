import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { launchChromium } from '../../browsers/chromium.ts';
import { library } from '../../paths.ts';

const browser = await launchChromium();
after(() => browser.close());

const policy = "default-src 'self'; require-trusted-types-for 'script'";

for (const entry of ['index.js', 'components/hx-icon/index.js', 'autoloader.js']) {
  test(`${entry} finds the icons beside it, under a strict policy`, async () => {
    const page = await browser.newPage();
    const problems = [];
    const requested = [];
    page.on('console', (message) => problems.push(message.text()));
    page.on('pageerror', (error) => problems.push(error.message));
    // Every request is answered here, from the build.
    await page.route('**', (route) => {
      const [, file] = new URL(route.request().url()).pathname.split('/vendor/hx/');
      if (file?.endsWith('.svg')) requested.push(file);
      if (file) return route.fulfill({ path: join(library, 'dist', file) });
      return route.fulfill({
        headers: { 'content-type': 'text/html', 'content-security-policy': policy },
        body: `<script type="module" src="/vendor/hx/${entry}?v=1/2"></script>
          <hx-icon name="check"></hx-icon><hx-icon name="pill"></hx-icon><hx-icon name="pill"></hx-icon>`,
      });
    });
    await page.goto('https://clinic.test/ward/page');
    await page.locator('hx-icon path').nth(2).waitFor();
    assert.deepEqual({ requested, problems }, { requested: ['icons/pill.svg'], problems: [] });
  });
}
