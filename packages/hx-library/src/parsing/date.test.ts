import { expect } from 'chai';
import fc from 'fast-check';
import { locales, seeded } from '../../test/locales.js';
import { addDays, addMonths, isDay, weeksOf, weekStartOf } from './calendar.js';
import { datePattern, formatDate, parseDate, spellDate } from './date.js';

const locale = fc.constantFrom(...locales);
const day = fc.nat(73_000).map((count) => addDays('1900-01-01', count));
const read = (...rest) => Object.values(parseDate(...rest))[0];

describe('parseDate', () => {
  it('reads back what any locale writes, in figures or in words', () => {
    const readsBack = fc.property(day, locale, (value, tag) => {
      const figures = { year: 'numeric', month: 'numeric', day: 'numeric' };
      const spelt = [figures, { ...figures, month: 'long' }].map((form) =>
        spellDate(value, tag, form),
      );
      for (const text of [value, formatDate(value, datePattern(tag)), ...spelt])
        expect(read(text, tag), `${text} in ${tag}`).to.equal(value);
    });
    fc.assert(readsBack, seeded);
  });

  it('gives only real days, made of the numbers typed', () => {
    const small = fc.nat(35);
    const neverRolls = fc.property(small, small, fc.nat(2100), locale, (a, b, year, tag) => {
      const { value } = parseDate(`${a}/${b}/${year}`, tag);
      if (!value) return;
      expect(new Date(value).toISOString()).to.contain(value);
      expect(value.split('-').map(Number)).to.have.members([a, b, year]);
    });
    fc.assert(neverRolls, seeded);
  });

  const spellings = [
    '2026-03-04',
    '3/4/2026',
    '03-04-2026',
    '4 Mar 2026',
    'March 4, 2026',
    '03042026',
    '20260304',
    'Wed, March 4th 2026',
    '３／４／２０２６',
    '٣/٤/٢٠٢٦',
  ];
  for (const [text, tag, expected] of [
    ...spellings.map((text) => [text, 'en-US', '2026-03-04']),
    ['4.3.2026', 'de-DE', '2026-03-04'],
    ['4 marz 2026', 'de', '2026-03-04'],
    ['1er août 2026', 'fr', '2026-08-01'],
    ['02/30/2026', 'en-US', 'day'],
    ['2/29/2100', 'en-US', 'day'],
    ['25/12/2026', 'en-US', 'month'],
    ['3/4/26', 'en-US', 'year'],
    ['4 Mar 26', 'en-US', 'year'],
    ['3/4/2026', 'sv', 'ambiguous'],
    ['25/12/2026', 'sv', '2026-12-25'],
    ['4 jui 2026', 'fr', 'format'],
    ['Monday 4 March 2026', 'en', 'format'],
    ['3/4', 'en', 'format'],
    ['2026-03-04T23:00Z', 'en', 'format'],
  ])
    it(`reads "${text}" in ${tag} as ${expected}`, () =>
      expect(read(text, tag)).to.equal(expected));

  it('follows a pattern over the locale, unless it is no pattern', () => {
    expect(read('3/4/2026', 'en-US', datePattern('en-US', 'dd/mm/yyyy'))).to.equal('2026-04-03');
    expect(datePattern('de', 'MM/YY')).to.equal('DD.MM.YYYY');
  });
});

describe('the calendar', () => {
  it('lays out every day of a month once, under its weekday', () => {
    const isWhole = fc.property(day, fc.nat(6), (value, start) => {
      const cells = weeksOf(value, start).flat();
      expect(cells.filter(Boolean).every(isDay)).to.equal(true);
      expect((cells.indexOf(value) + start) % 7).to.equal(new Date(value).getUTCDay());
    });
    fc.assert(isWhole, seeded);
  });

  it('keeps to the end of a shorter month, and knows where weeks start', () => {
    expect(addMonths('2024-03-31', -1)).to.equal('2024-02-29');
    expect(['en-US', 'de', 'ar-EG'].map(weekStartOf)).to.eql([0, 1, 6]);
  });
});
