import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { lookAlike } from '../build/compare.ts';
import { toPath } from '../build/path.ts';
import { svgFiles } from '../build/sources.ts';
import { markup, xmlns } from '../build/svg.ts';

const read = (path) => readFileSync(new URL(import.meta.resolve(`@helixui/icons/${path}`)), 'utf8');
const glyph = async (name) => (await import(`@helixui/icons/glyphs/${name}`)).default;
const { all, curated } = JSON.parse(read('names.json'));

test('every Lucide glyph draws as its source file does', async () => {
  const files = svgFiles('lucide-static', 'icons/*.svg');
  const different = [];
  for (const [name, svg] of files) {
    if (!lookAlike(svg, markup('svg', xmlns, await glyph(name)))) different.push(name);
  }
  assert.ok(files.length > 1500);
  assert.deepEqual(different, []);
});

test('the comparison tells near neighbours apart', () => {
  assert.equal(lookAlike(read('svg/circle-plus.svg'), read('svg/circle-minus.svg')), false);
});

test('stroked glyphs carry a path alone, and medical ones their grid', async () => {
  assert.deepEqual(Object.keys(await glyph('x')), ['path']);
  const { size, filled } = await glyph('health-lungs');
  assert.deepEqual({ size, filled }, { size: 48, filled: true });
  assert.ok(all.filter((name) => name.startsWith('health-')).length > 600);
});

test('each curated glyph is a file and a symbol, with the licences beside them', async () => {
  const sprite = read('sprite.svg');
  for (const name of curated) {
    assert.ok(read(`svg/${name}.svg`).includes((await glyph(name)).path), name);
    assert.ok(sprite.includes(`<symbol id="${name}" `), name);
  }
  assert.match(read('svg/LICENSE-lucide-static.txt'), /ISC License/);
  assert.match(read('svg/LICENSE-healthicons.txt'), /MIT License/);
});

test('an element that is not a shape stops the build', () => {
  assert.throws(() => toPath('<svg><text>a</text></svg>'), /<text>/);
});
