import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as icons from '../src/index.ts';

const library = { resolver: (name) => `/icons/${name}.svg` };

test('a library is shared with a second copy of the module, until it is unregistered', async () => {
  const copy = await import('../src/index.ts?copy');
  icons.registerIconLibrary('ward', library);
  assert.equal(copy.getIconLibrary('ward'), library);
  copy.unregisterIconLibrary('ward');
  assert.equal(icons.getIconLibrary('ward'), undefined);
});

test('subscribers hear of each change until they stop', () => {
  const heard = [];
  const stop = icons.subscribeToIconLibraries((name) => heard.push(name));
  icons.registerIconLibrary('ward', library);
  icons.unregisterIconLibrary('ward');
  icons.setBasePath('/icons');
  stop();
  icons.registerIconLibrary('clinic', library);
  assert.deepEqual(heard, ['ward', 'ward', 'default']);
});

test('the base path ends in one slash', () => {
  for (const path of ['/a', '/a/']) {
    icons.setBasePath(path);
    assert.equal(icons.getBasePath(), '/a/');
  }
});

test('a library with no resolver is refused by name', () => {
  assert.throws(() => icons.registerIconLibrary('bad', {}), /"bad" needs .* a resolver/);
});
