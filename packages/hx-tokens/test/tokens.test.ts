import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { themes, tokens } from '@helixui/tokens';
import { baseTokens, commonTokens, extendedTokens, toneTokens } from '@helixui/tokens/sheets';
import { shortfalls } from './contrast.ts';

const read = (name) => readFileSync(new URL(`../dist/${name}`, import.meta.url), 'utf8');
const declared = (css) => new Set(css.match(/--hx-[\w-]+(?=:)/g));
const used = (css) => new Set(css.match(/(?<=var\()--hx-[\w-]+/g));
const isStop = (name) => /^--hx-color-\w+-\d+$/.test(name);
const sheets = [baseTokens, commonTokens, toneTokens, extendedTokens];

for (const [theme, values] of Object.entries(themes)) {
  test(`every role pair has its contrast in ${theme}`, () => {
    const valueOf = (name) => values[name];
    assert.deepEqual(shortfalls(valueOf), []);
  });
}

test('a pale text colour is caught', () => {
  const pale = { ...tokens, '--hx-color-text-muted': '#767676' };
  assert.ok(shortfalls((name) => pale[name]).includes('text-muted on surface-default: 4.54'));
});

test('CSS, TypeScript and JSON hold the same tokens', () => {
  assert.deepEqual(JSON.parse(read('tokens.json')), themes);
  assert.deepEqual(declared(read('tokens.css')), new Set(Object.keys(tokens)));
});

test('the run-time sheets hold each role and scale once, and only the stops that are read', () => {
  const needed = used(sheets.join(''));
  assert.deepEqual(
    sheets.flatMap((css) => [...declared(css)]).sort(),
    Object.keys(tokens)
      .filter((name) => !isStop(name) || needed.has(name))
      .sort(),
  );
});

test('each run-time sheet needs no others but the base and the common one', () => {
  for (const css of sheets)
    assert.ok(used(css).isSubsetOf(declared(baseTokens + commonTokens + css)));
});
