import { focusedField, markupPair } from '../../../test/field.js';
import {
  click,
  detailsOf,
  elementSuite,
  entries,
  expect,
  formControlSuite,
  part,
  press,
  record,
  shownText,
} from '../../../test/index.js';
import './index.js';

const rating = (...rest) => focusedField('hx-rating', ...rest);

function pointAt(field, share) {
  const { left, top, width } = field.control.getBoundingClientRect();
  return [left + width * share, top + 10];
}

describe('hx-rating', () => {
  elementSuite({ tag: 'hx-rating', markup: '<hx-rating label="Visit" value="3"></hx-rating>' });

  formControlSuite({
    ours: markupPair('hx-rating', '4').ours,
    native: (attributes, filled) => `<input type="radio" value="1" ${attributes}>
      <input type="radio" value="4" ${attributes} ${filled ? 'checked' : ''}>`,
    edit: (field) => press(field.shadowRoot ? 'ArrowRight' : 'Space'),
    assign: (field) => (field.localName === 'input' ? (field.checked = true) : (field.value = 1)),
  });

  it('previews and chooses halves, from the right in a right-to-left page', async () => {
    const field = await rating('precision="0.5" dir="rtl"');
    const hovers = record(field, 'hx-hover');
    await click(pointAt(field, 0.55));
    await press('ArrowLeft');
    expect([detailsOf(hovers), field.control.ariaValueText]).to.eql([
      [{ value: 2.5 }, { value: 0 }],
      '3 out of 5',
    ]);
    await press('Home');
    expect([entries(field.form), field.control.ariaValueText, field.type]).to.eql([
      [],
      'Not rated',
      'rating',
    ]);
  });

  it('stays as it is while read-only, and flags a value over `max`', async () => {
    const field = await rating('readonly value="7"');
    await click(pointAt(field, 0.1));
    await press('Home');
    expect([field.value, field.validity.rangeOverflow]).to.eql([7, true]);
  });

  it('draws a symbol of its own in each place', async () => {
    const field = await rating('max="3"', '<b slot="icon">♥</b>');
    expect(shownText(part(field, 'symbol').parentElement)).to.equal('♥ ♥ ♥');
  });
});
