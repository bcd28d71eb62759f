import assert from 'node:assert/strict';
import { test } from 'node:test';
import { open, overflow, php, undefinedTags, violations } from './support.ts';

for (const path of ['/articles', '/articles/table', '/node/2', '/intake', '/user/login']) {
  test(`${path} passes axe and fits 320 px`, async (t) => {
    const page = await open(t, path, { viewport: { width: 320, height: 640 } });
    assert.deepEqual(await undefinedTags(page), []);
    assert.deepEqual(await violations(page, 'best-practice'), []);
    assert.equal(await overflow(page), 0);
  });
}

test("a teaser's text is escaped once", async (t) => {
  const page = await open(t, '/articles');
  assert.equal(await page.getByText('Where to find calcium & vitamin D.').count(), 1);
});

test("a script's message is an alert, and can be cleared", async (t) => {
  const page = await open(t, '/intake');
  await page.evaluate(
    'window.messages = new Drupal.Message(); messages.add("Try again", { type: "warning" })',
  );
  assert.equal(await page.locator('hx-alert[variant=warning]').innerText(), 'Try again');
  await page.evaluate('messages.clear()');
  assert.equal(await page.locator('hx-alert').count(), 0);
});

test('the sub-theme rebrands elements and patterns alike', async (t) => {
  const use = (theme) =>
    php(
      `Drupal::configFactory()->getEditable('system.theme')->set('default', '${theme}')->save();`,
    );
  const fill = (locator) =>
    locator.first().evaluate((node) => getComputedStyle(node).backgroundColor);
  const page = await open(t, '/articles');
  const fills = async () => [
    await fill(page.locator('hx-button button')),
    await fill(page.locator('.hxp-pager [aria-current]')),
  ];
  const [before] = await fills();
  t.after(() => use('helix_base'));
  await use('helix_harbour');
  await page.reload();
  const [element, pattern] = await fills();
  assert.notEqual(element, before);
  assert.equal(pattern, element);
});
