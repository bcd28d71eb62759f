import { expect } from 'chai';
import fc from 'fast-check';
import { seeded } from '../../../test/locales.js';
import { sortRows } from './sort.js';

function sorted(cells, language = 'en', descending = false) {
  const rows = cells.map((dose) => ({ dose }));
  const order = sortRows(rows, { key: 'dose', type: 'number' }, descending, language);
  return order.map((index) => cells[index]).join('; ');
}

describe('sorting a number column', () => {
  it('orders figures that have a unit or a thousands mark', () => {
    expect(sorted(['0.5 mg', '0.25 mg', '0.125 mg', '2 mg'])).to.equal(
      '0.125 mg; 0.25 mg; 0.5 mg; 2 mg',
    );
    expect(sorted(['2400', '1,200', '1e3', '< 5', 7])).to.equal('< 5; 7; 1e3; 1,200; 2400');
  });

  it('keeps units apart, in both directions', () => {
    const cells = ['500 mg', '1 g', 'none', '0.5 mg', '2 g'];
    expect(sorted(cells)).to.equal('1 g; 2 g; 0.5 mg; 500 mg; none');
    expect(sorted(cells, 'en', true)).to.equal('2 g; 1 g; 500 mg; 0.5 mg; none');
  });

  it('orders any amounts, as any language writes them', () => {
    const amounts = fc.array(fc.integer({ min: -1e7, max: 1e7 }).map((whole) => whole / 100));
    const languages = fc.constantFrom('en', 'de', 'fr', 'es', 'hi', 'ar-EG');
    const ascends = fc.property(amounts, languages, (list, language) => {
      const write = (amount) => `${amount.toLocaleString(language)} mg`;
      const expected = list.toSorted((a, b) => a - b).map(write);
      expect(sorted(list.map(write), language)).to.equal(expected.join('; '));
    });
    fc.assert(ascends, seeded);
  });
});
