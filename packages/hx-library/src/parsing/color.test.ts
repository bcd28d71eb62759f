import { expect } from 'chai';
import fc from 'fast-check';
import { seeded } from '../../test/locales.js';
import { colorFormats, formatColor, parseColor } from './color.js';

describe('parseColor', () => {
  it('keeps every 8-bit colour through every format', () => {
    const hex = fc.nat(0xffffffff).map((bits) => `#${bits.toString(16).padStart(8, '0')}`);
    const survives = fc.property(hex, fc.constantFrom(...colorFormats), (text, format) => {
      const written = formatColor(parseColor(text), format);
      expect(formatColor(parseColor(written), 'hex')).to.equal(text.replace(/ff$/, ''));
    });
    fc.assert(survives, seeded);
  });

  it('reads the spellings of one colour', () => {
    for (const text of [
      '#F00',
      'ff0000',
      'rgb(255 0 0 / 100%)',
      'hsl(0deg, 100%, 50%)',
      'hsv(360,100,100)',
    ])
      expect(formatColor(parseColor(text), 'rgb'), text).to.equal('rgb(255, 0, 0)');
  });

  it('refuses a channel that is missing or out of range', () => {
    for (const text of [
      '#12345',
      'rgb(256, 0, 0)',
      'rgb(-1, 0, 0)',
      'rgb(1, 2)',
      'hsl(0, 101%, 50%)',
      '',
    ])
      expect(parseColor(text), text).to.equal(undefined);
  });
});
