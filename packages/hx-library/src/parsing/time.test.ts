import { expect } from 'chai';
import fc from 'fast-check';
import { locales, seeded } from '../../test/locales.js';
import { formatTime, parseTime, timeOf } from './time.js';

const read = (...rest) => Object.values(parseTime(...rest))[0];

describe('parseTime', () => {
  it('reads back what any locale writes, on either clock', () => {
    const time = fc.nat(1439).map(timeOf);
    const readsBack = fc.property(
      time,
      fc.constantFrom(...locales),
      fc.boolean(),
      (value, tag, twelve) => {
        const text = formatTime(value, tag, twelve);
        expect(read(text, tag, twelve), `${text} in ${tag}`).to.equal(value);
      },
    );
    fc.assert(readsBack, seeded);
  });

  it('never rolls a time over', () => {
    const neverRolls = fc.property(fc.nat(30), fc.integer({ min: 10, max: 99 }), (hour, minute) => {
      const expected = hour < 24 && minute < 60 ? timeOf(hour * 60 + minute) : 'range';
      expect(read(`${hour}:${minute}`, 'de', false)).to.equal(expected);
    });
    fc.assert(neverRolls, seeded);
  });

  for (const [text, expected] of [
    ...[
      '2:15pm',
      '2:15 PM',
      '14.15',
      '1415',
      '215p',
      '2:15 p.m.',
      '14h15',
      '14:15:00',
      '１４：１５',
      '14時15分',
    ].map((text) => [text, '14:15']),
    ['12:00 am', '00:00'],
    ['12 pm', '12:00'],
    ['02:15', '02:15'],
    ['2:15', 'period'],
    ['14:15 am', 'range'],
    ['24:00', 'range'],
    ['14:5', 'format'],
    ['14:15:30', 'format'],
    ['2:15 xm', 'format'],
  ])
    it(`reads "${text}" as ${expected}`, () =>
      expect(read(text, 'en-US', true)).to.equal(expected));
});
