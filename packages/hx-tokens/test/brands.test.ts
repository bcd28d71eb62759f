import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { oklch } from 'culori';
import { readTokens } from '../build/dictionary.ts';
import { createBrand, HelixBrandRegistry as registry } from '../src/index.ts';
import { shortfalls } from './contrast.ts';

const brand = createBrand({ primary: '#005eb8', secondary: 'rebeccapurple' });

test('a brand made from any colours keeps every role pair in every theme', async () => {
  const themes = await Promise.all([undefined, 'dark', 'high-contrast'].map(readTokens));
  const channel = fc.oneof(fc.constantFrom(0, 255), fc.nat(255));
  const color = fc.oneof(
    fc.tuple(channel, channel, channel).map((rgb) => `rgb(${rgb.join(' ')})`),
    fc.nat(359).map((hue) => `oklch(0.7 0.4 ${hue})`),
  );
  fc.assert(
    fc.property(color, color, (primary, secondary) => {
      const made = createBrand({ primary, secondary });
      for (const theme of themes) {
        const valueOf = (name) => {
          const { alias, value } = theme.find((token) => token.name === name);
          return made[name] ?? (alias ? valueOf(alias) : value);
        };
        assert.deepEqual(shortfalls(valueOf), []);
      }
    }),
    { seed: 1, numRuns: 200 },
  );
});

test('a brand keeps the hue that it was given', () => {
  assert.ok(Math.abs(oklch(brand['--hx-color-primary-600']).h - oklch('#005eb8').h) < 3);
});

test('text that is no colour is refused by name', () => {
  assert.throws(() => createBrand({ primary: 'red', secondary: 'tael' }), /secondary .*"tael"/);
  assert.throws(() => createBrand({}), /primary must be a CSS colour/);
});

test('a registered brand reaches subscribers and a second copy of the module', async () => {
  const { HelixBrandRegistry: copy } = await import('../src/brand-registry.ts?copy');
  const heard = [];
  const stop = copy.subscribe((name) => heard.push(name));
  registry.register('harbour', brand);
  stop();
  registry.register('meadow', brand);
  assert.deepEqual(heard, ['harbour']);
  assert.deepEqual(copy.getBrandTokens('harbour'), brand);
  assert.ok(copy.isRegistered('meadow'));
});

test('a bad brand names what it lacks, and the earlier one stands', () => {
  const bad = { ...brand, '--hx-color-primary-50': ' ', '--hx-color-secondary-950': undefined };
  const missingTokens = ['--hx-color-primary-50', '--hx-color-secondary-950'];
  registry.register('kept', brand);
  assert.deepEqual(registry.validateTokens(bad), { valid: false, missingTokens });
  assert.throws(() => registry.register('kept', bad), new RegExp(missingTokens.join(', ')));
  assert.throws(() => registry.register('kept', { ...brand, color: 'red' }), /color must start/);
  assert.throws(() => registry.register('', brand), /needs a name/);
  assert.equal(registry.validateTokens(null).missingTokens.length, 22);
  assert.deepEqual(registry.getBrandTokens('kept'), brand);
});
