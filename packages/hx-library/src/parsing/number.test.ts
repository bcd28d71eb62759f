import { expect } from 'chai';
import fc from 'fast-check';
import { locales, seeded } from '../../test/locales.js';
import { machineNumber, parseNumber } from './number.js';
import { addSteps, fitsStep, toDecimal } from './step.js';

const locale = fc.constantFrom(...locales);
const number = fc.tuple(fc.integer(), fc.nat(5)).map(([digits, places]) => +`${digits}e-${places}`);
const read = (text, tag) => Object.values(parseNumber(text, tag))[0];

describe('parseNumber', () => {
  it('reads back what any locale writes, with thousands marks or without', () => {
    const readsBack = fc.property(number, locale, (value, tag) => {
      expect(read(toDecimal(value, tag), tag)).to.equal(value);
      expect(read(value.toLocaleString(tag, { maximumFractionDigits: 9 }), tag)).to.equal(value);
    });
    fc.assert(readsBack, seeded);
  });

  it('gives no value with digits or a sign that the text lacks', () => {
    const texts = fc.string({ unit: fc.constantFrom(..."00123.,- 'e"), maxLength: 8 });
    const figures = (text) => text.replace(/\D/g, '').replace(/^0+|0+$/g, '');
    const invents = fc.property(texts, locale, (text, tag) => {
      const { value } = parseNumber(text, tag);
      if (!value) return;
      expect([figures(toDecimal(value)), value < 0]).to.eql([figures(text), text.includes('-')]);
    });
    fc.assert(invents, { ...seeded, numRuns: 3000 });
  });

  it('never takes a thousands mark for a decimal one when the last digit is deleted', () => {
    const staysWhole = fc.property(fc.integer({ min: 1e4, max: 1e9 }), locale, (value, tag) => {
      const reading = parseNumber(value.toLocaleString(tag).slice(0, -1), tag);
      expect(reading.value).to.be.oneOf([undefined, Math.floor(value / 10)]);
    });
    fc.assert(staysWhole, seeded);
  });

  for (const [text, tag, expected] of [
    ['0.25', 'nl-NL', 0.25],
    ['0,25', 'en-GB', 0.25],
    ['0.125', 'de', 0.125],
    ['7.000', 'de', 7000],
    ['7.00', 'de', 'separator'],
    ['1,5', 'en', 'separator'],
    ['2.5', 'fr', 2.5],
    ['7.000', 'fr', 'separator'],
    ['1.234,5', 'en', 'separator'],
    ['1 2', 'en', 'separator'],
    ['5-', 'en', 'format'],
    ['10²', 'en', 'format'],
    ['½', 'en', 'format'],
    ['1e3', 'en', 'format'],
    ['5 mg', 'en', 'format'],
    ['\u00a0−１２．５ ', 'en', -12.5],
    ['١٫٢٥٠', 'de', 1.25],
    ['.5', 'en', 0.5],
    ['100.', 'en', 100],
    ['100.00', 'en', 100],
    ['9007199254740993', 'en', 'digits'],
  ])
    it(`reads "${text}" in ${tag} as ${expected}`, () =>
      expect(read(text, tag)).to.equal(expected));

  it('takes only a plain number from a script', () => {
    expect(['1e3', '1,000', '0x10', '1e999', ''].map(machineNumber)).to.eql([
      1000,
      ...Array(4).fill(undefined),
    ]);
  });
});

describe('steps', () => {
  it('add up exactly, and lead back to the grid from between two', () => {
    expect([1, 1, 1].reduce((value, count) => addSteps(value, count, 0.1, 0), 0)).to.equal(0.3);
    expect([1, -1].map((count) => addSteps(-0.125, count, 0.1, 0))).to.eql([-0.1, -0.2]);
    expect([0.3, 0.125].map((value) => fitsStep(value, 0.1, 0))).to.eql([true, false]);
  });
});
