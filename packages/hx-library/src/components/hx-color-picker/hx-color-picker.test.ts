import { enter, errorOf, focusedField, markupPair } from '../../../test/field.js';
import {
  click,
  detailsOf,
  drag,
  elementSuite,
  entries,
  expect,
  formControlSuite,
  overlaySuite,
  part,
  press,
  record,
  type,
} from '../../../test/index.js';
import './index.js';

const picker = (attributes) => focusedField('hx-color-picker', attributes);
const markup = '<hx-color-picker label="Colour" value="#336699"></hx-color-picker>';

describe('hx-color-picker', () => {
  elementSuite({
    tag: 'hx-color-picker',
    markup,
    exercise: (field) => part(field, 'trigger').click(),
  });

  formControlSuite({
    ...markupPair('hx-color-picker', '#336699'),
    edit: () => type('#ff8800'),
    assign: (field) => (field.value = '#123456'),
    submitsOnEnter: true,
  });

  overlaySuite({
    tag: 'hx-color-picker',
    markup,
    opener: (field) => part(field, 'trigger'),
    open: () => press('Enter'),
  });

  it('posts a typed colour in its format, and keeps one that it cannot hold', async () => {
    const field = await picker('format="hsl"');
    await enter(field, 'f00');
    expect([entries(field.form), field.type]).to.eql([['a=hsl(0, 100%, 50%)'], 'color']);
    await enter(field, '#ff000080');
    expect([field.control.value, field.value]).to.eql(['#ff000080', '']);
    expect(errorOf(field)).to.contain('no transparency');
  });

  it('follows the keys, and keeps its hue through grey', async () => {
    const field = await picker('inline opacity value="#0000ff"');
    await press('Tab', 'Home');
    expect(field.value).to.equal('#ffffff');
    await press('End', 'Tab', 'Tab', 'Home');
    expect(field.value).to.equal('#0000ff00');
  });

  it('sends one change for a drag', async () => {
    const field = await picker('inline value="#ff0000"');
    const [inputs, changes] = [record(field, 'hx-input'), record(field, 'hx-change')];
    const { left, bottom } = part(field, 'area').getBoundingClientRect();
    await drag(part(field, 'area'), [left + 5, bottom + 5]);
    expect([inputs.length > 1, detailsOf(changes)]).to.eql([true, [{ value: '#000000' }]]);
  });

  it('holds to its swatches with `swatches-only`', async () => {
    const field = await picker(
      `inline swatches-only value="#123456" swatches='[{"value": "#f00", "label": "Red"}, "nonsense"]'`,
    );
    expect([field.validationMessage, part(field, 'area')]).to.eql([
      'Choose one of the colours offered',
      null,
    ]);
    await click(part(field, 'swatch'));
    expect(part(field, 'swatch')).to.include({ ariaLabel: 'Red', ariaPressed: 'true' });
    expect([field.value, field.validity.valid]).to.eql(['#ff0000', true]);
  });
});
