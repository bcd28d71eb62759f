import { focusedField, markupPair } from '../../../test/field.js';
import {
  click,
  elementSuite,
  entries,
  expect,
  focusedElement,
  formControlSuite,
  part,
  press,
  shownText,
} from '../../../test/index.js';
import './index.js';

const slider = (attributes) => focusedField('hx-slider', attributes);

function pointAt(field, share) {
  const { left, top, width } = part(field, 'track').getBoundingClientRect();
  return [left + width * share, top + 3];
}

describe('hx-slider', () => {
  elementSuite({
    tag: 'hx-slider',
    markup: '<hx-slider label="Pain" max="10" show-ticks="" show-value=""></hx-slider>',
  });

  formControlSuite({
    ...markupPair('hx-slider', '20', 'range'),
    edit: () => press('ArrowRight'),
    assign: (field) => (field.value = 70),
    canBeEmpty: false,
  });

  it('gives 0.3 for three steps of 0.1, in words of its own', async () => {
    const field = await slider('max="1" step="0.1" value="0" show-value');
    field.formatValue = (value) => `${value} mg`;
    await press('ArrowUp', 'ArrowUp', 'ArrowUp');
    expect([field.value, shownText(part(field, 'value')), field.control.ariaValueText]).to.eql([
      0.3,
      '0.3 mg',
      '0.3 mg',
    ]);
  });

  it('is mirrored inside `dir="rtl"`, with its arrow keys', async () => {
    const field = await slider('dir="rtl" value="20"');
    await press('ArrowLeft');
    const [track, fill] = ['track', 'fill'].map((name) =>
      part(field, name).getBoundingClientRect(),
    );
    expect([field.value, fill.right]).to.eql([21, track.right]);
    expect(fill.width / track.width).to.be.closeTo(0.21, 0.01);
  });

  it('keeps and flags a value that is off its scale', async () => {
    const field = await slider('max="10" value="12"');
    expect([field.value, field.validationMessage]).to.eql([12, 'Choose a value from 0 to 10']);
    field.value = 2.5;
    expect([entries(field.form), field.validity.stepMismatch, field.type]).to.eql([
      ['a=2.5'],
      true,
      'range',
    ]);
  });

  it('moves the nearer thumb of a range to a click, and never past the other', async () => {
    const field = await slider('range max="10" value="2,6"');
    for (const share of [0.9, 0.4]) await click(pointAt(field, share));
    expect(entries(field.form)).to.eql(['a=4', 'a=9']);
    field.focus();
    await press('End');
    expect(field.value).to.eql([9, 9]);
    await press('Tab');
    expect(focusedElement().ariaLabel).to.equal('Field, to');
  });
});
