import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { correct, correctTwig, mistakes } from './cases.ts';
import { connect } from './support.ts';

const client = await connect();

async function check(markup, language) {
  const call = { name: 'validateIntegration', arguments: { markup, language } };
  const { structuredContent, content } = await client.callTool(call);
  assert.ok(structuredContent, content[0].text);
  assert.equal(structuredContent.valid, !structuredContent.findings.length);
  return structuredContent.findings;
}
const places = async (...args) =>
  (await check(...args)).map(({ line, column, rule }) => `${line}:${column} ${rule}`);

for (const [markup, rule, suggestion] of mistakes) {
  it(`finds ${rule} in ${markup}`, async () => {
    const findings = await check(markup);
    assert.deepEqual(
      findings.map((one) => [one.rule, one.suggestion]),
      [[rule, suggestion]],
    );
    if (suggestion) assert.ok(findings[0].message.endsWith(`Did you mean "${suggestion}"?`));
  });
}

for (const markup of [...correct, ...correctTwig])
  it(`passes ${markup}`, async () => assert.deepEqual(await check(markup), []));

it('finds mistakes between Twig tags, at their own line and column', async () => {
  const twig = `{# a
comment #}<hx-button{{ attributes }}
  {% if a %}lodaing{% endif %} variant="gost"{% if b %} disabled="0"{% endif %}>
  {% if icon %}<i slot="prefx"></i>{% endif %}
</hx-button><template><hx-crad style='--hx-a: {{ a }}; --hx-b: 0'></hx-crad></template>`;
  assert.deepEqual(await places(twig, 'twig'), [
    '3:13 unknown-attribute',
    '3:32 unknown-value',
    '3:57 boolean-value',
    '4:19 unknown-slot',
    '5:23 unknown-tag',
    '5:39 unknown-token',
    '5:56 unknown-token',
  ]);
});

it('finds actions on a card whose link and text are printed', async () => {
  const twig = '<hx-card href="{{ url }}">{{ body }}<p slot="actions"></p></hx-card>';
  assert.deepEqual(await places(twig), ['1:1 linked-card-actions']);
});

it('reads a whole page, a style sheet, and only the markup blocks of Markdown', async () => {
  assert.deepEqual(await places('<html style="--hx-a:0"><body>'), ['1:14 unknown-token']);
  assert.deepEqual(await places('a {\n  --hx-a: 0 }', 'css'), ['2:3 unknown-token']);
  const markdown = '<hx-a>\n```js\n<hx-b>\n```\n\n```twig title="a"\n <hx-c>\n```\n<hx-d>';
  assert.deepEqual(await places(markdown, 'markdown'), ['7:2 unknown-tag']);
});

it('reads on after an unclosed Twig tag, and through deep nesting', async () => {
  assert.deepEqual(await places('{{ a {% b {# <hx-a>'), ['1:14 unknown-tag']);
  assert.deepEqual(await places(`${'<span>'.repeat(20_000)}\n<hx-a>`), ['2:1 unknown-tag']);
});

it('places every finding inside the text, whatever the text', async () => {
  const pieces = [...mistakes, ...correctTwig].flat().flatMap((one) => one.split(/(?=[<{ ])/));
  const soup = fc.array(fc.constantFrom('\n', '<table>', '<b>', '<svg>', ...pieces), {
    size: '+1',
  });
  const property = fc.asyncProperty(soup, async (parts) => {
    const lines = parts.join('').split('\n');
    for (const { line, column } of await check(lines.join('\n')))
      assert.ok(column >= 1 && column <= lines[line - 1].length);
  });
  await fc.assert(property, { seed: 9, numRuns: 200 });
});
