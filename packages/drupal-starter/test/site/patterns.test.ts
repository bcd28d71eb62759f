import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readElements } from '../../../../tools/manifest/read.ts';
import { patterns } from '../patterns.ts';
import { ajax, open, overflow, php, undefinedTags, violations } from './support.ts';

/** Renders Twig inside the site, with its white space collapsed. */
async function twig(template) {
  const html =
    await php(`$build = ['#type' => 'inline_template', '#template' => base64_decode('${btoa(template)}')];
    echo Drupal::service('renderer')->renderInIsolation($build);`);
  return html.replace(/\s+/g, ' ').trim();
}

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

test('phones, initials and days are never guessed', async () => {
  assert.equal(
    await twig(
      `{{ '+44 (0)20 7946 0000'|hx_tel }}|{{ '555-0100 ext. 12'|hx_tel }}|{{ '555-0100 or 555-0101'|hx_tel }}|{{ 'Dr. Sam Q. Sample, MD'|hx_initials }}`,
    ),
    'tel:+442079460000|tel:5550100;ext=12||SS',
  );
  const card = await twig(
    `{{ include('hx_library:event-card', {title: 'Class', date: '2026-02-30'}) }}`,
  );
  assert.match(card, /2026-02-30/);
  assert.doesNotMatch(card, /<time|Mar/);
});

test('a thin component turns props into attributes, and blocks into slots', async () => {
  assert.match(
    await twig(`{% embed 'hx_library:hx-alert' with {show_icon: false, dismissible: true, accent: false, heading: '"A" & B'} only %}
      {% block actions %}<a href="/a">A</a>{% endblock %}{% block content %}Text{% endblock %}{% endembed %}`),
    /^<hx-alert(?=[^>]* show-icon="false")(?=[^>]* dismissible[ >])(?![^>]* accent)(?=[^>]* heading="&quot;A&quot; &amp; B")[^>]*>Text<a href="\/a" slot="actions">A<\/a><\/hx-alert>$/,
  );
  assert.doesNotMatch(
    await twig(`{{ include('hx_library:hx-link', {href: 'javascript:void(0)'}) }}`),
    /href/,
  );
});

test('every element renders from its thin component, and upgrades', async (t) => {
  const page = await open(t, '/elements');
  const drawn = await page
    .locator('main [data-component-id^="hx_library:hx-"]')
    .evaluateAll((nodes) => nodes.map(({ localName }) => localName));
  assert.deepEqual(
    drawn.sort(),
    readElements()
      .map(({ tagName }) => tagName)
      .sort(),
  );
  assert.deepEqual(await undefinedTags(page), []);
});

test('every component has a block whose form builds, and keeps its examples', async () => {
  const report = await php(`$count = 0;
    $manager = Drupal::service('plugin.manager.block');
    foreach (preg_grep('/^hx_component:/', array_keys($manager->getDefinitions())) as $id) {
      $props = array_filter($manager->getDefinition($id)['props']['properties'], fn ($prop) => isset($prop['examples']));
      $props = array_map(fn ($prop) => $prop['examples'][0], $props);
      $block = $manager->createInstance($id, ['props' => $props]);
      $state = new Drupal\\Core\\Form\\FormState();
      $typed = function ($element) use (&$typed) {
        $children = array_flip(Drupal\\Core\\Render\\Element::children($element));
        return $children ? array_map($typed, array_intersect_key($element, $children)) : (string) ($element['#default_value'] ?? '');
      };
      $block->blockSubmit([], $state->setValue('props', $typed($block->blockForm([], $state)['props'])));
      $block->getConfiguration()['props'] == $props ? $count++ : print "$id ";
    }
    echo $count;`);
  assert.equal(report, String(patterns.length + readElements().length));
});

test('an editor places a pattern in Layout Builder', async (t) => {
  const page = await open(t, '/node/1/layout', { admin: true });
  await ajax(page, () =>
    page
      .getByRole('link', { name: /Add block/ })
      .first()
      .click(),
  );
  await ajax(page, () => page.getByRole('link', { name: 'Staff profile' }).click());
  await page.getByLabel('Role', { exact: true }).fill('Midwife');
  await ajax(page, () => page.getByRole('button', { name: 'Add block' }).click());
  await page.locator('#drupal-off-canvas').getByText('Name field is required.').waitFor();
  await page.getByLabel(/^Name/).fill('Robin <Example>');
  await page.getByLabel('Accepting patients').selectOption('No');
  await ajax(page, () => page.getByRole('button', { name: 'Add block' }).click());
  await page.getByRole('button', { name: 'Save layout' }).click();
  await page.waitForURL('**/node/1');
  assert.match(
    await page.locator('.hxp-staff-profile').innerText(),
    /Robin <Example>\s+Midwife\s+Not accepting new patients/,
  );
});
