import assert from 'node:assert/strict';
import { test } from 'node:test';
import { patterns } from '../patterns.ts';
import { open, overflow, undefinedTags, violations } from './support.ts';

for (const props of ['full', 'required']) {
  test(`every pattern renders with ${props} props, passes axe and fits 320 px`, async (t) => {
    const page = await open(t, `/patterns/${props}`);
    for (const { name } of patterns)
      assert.ok(await page.locator(`[data-pattern="${name}"] > .hxp-${name}`).isVisible(), name);
    assert.deepEqual(await undefinedTags(page), []);
    assert.deepEqual(await violations(page), []);
    await page.setViewportSize({ width: 320, height: 640 });
    assert.equal(await overflow(page), 0);
  });
}

test('every pattern passes axe in the dark theme', async (t) => {
  const page = await open(t, '/patterns/full', { reducedMotion: 'reduce' });
  await page.evaluate(() => (document.documentElement.dataset.theme = 'dark'));
  assert.deepEqual(await violations(page), []);
});

test('with scripts off, each pattern shows its words and has real links', async (t) => {
  const page = await open(t, '/patterns/full', { javaScriptEnabled: false });
  const unseen =
    /^(icon|severity|type|layout|placeholder|empty_text|.*(_variant|_alt|date|template))$|^(search-bar (name|value)|(breadcrumb-nav|pagination-nav|filter-bar) label)$/;
  for (const { name, definition } of patterns) {
    const pattern = page.locator(`[data-pattern="${name}"]`);
    const text = await pattern.innerText();
    for (const [prop, { type, examples: [example] = [] }] of Object.entries(
      definition.props.properties,
    )) {
      if (type !== 'string' || unseen.test(prop) || unseen.test(`${name} ${prop}`)) continue;
      if (!example.startsWith('/')) assert.ok(text.includes(example), `${name}: ${prop}`);
      else
        assert.ok(
          await pattern
            .locator(`a[href="${example}"], img[src="${example}"], form[action="${example}"]`)
            .first()
            .isVisible(),
          `${name}: ${prop}`,
        );
    }
  }
});

test('markup and quotes in any prop stay text', async (t) => {
  // As a relative URL, the text names a picture or an icon that doesn't exist.
  const page = await open(t, '/patterns/markup', { expected: /404/ });
  assert.equal(await page.locator('[data-injected]').count(), 0);
  assert.equal(
    await page.locator('[data-pattern="cta-band"] h2').textContent(),
    `x" data-injected=1 '><i data-injected>&amp;</i>`,
  );
});

test('a javascript: URL in any prop makes no link, source or action', async (t) => {
  const page = await open(t, '/patterns/script-url', { expected: /404/ });
  const schemes = await page
    .locator('main')
    .locator('[href], [src], [action]')
    .evaluateAll((nodes) =>
      nodes.map(
        (node) =>
          new URL(
            node.getAttribute('href') ?? node.getAttribute('src') ?? node.getAttribute('action'),
            location.href,
          ).protocol,
      ),
    );
  assert.deepEqual([...new Set(schemes)], ['http:']);
});
