import assert from 'node:assert/strict';
import { it } from 'node:test';
import { currentApi, recordedApi } from '../api-snapshot.ts';

const [recorded, current] = [recordedApi(), await currentApi()];
const absent = (from, within) =>
  Object.entries(from).flatMap(([key, names]) =>
    names.filter((name) => !within[key]?.includes(name)).map((name) => `${key}: ${name}`),
  );

it('keeps every name that has been public', () => {
  assert.deepEqual(absent(recorded, current), []);
});

it('has recorded every public name (node tools/api-snapshot.ts adds new ones)', () => {
  assert.deepEqual(absent(current, recorded), []);
});
