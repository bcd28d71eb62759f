import {
  click,
  detailsOf,
  elementSuite,
  entries,
  expect,
  fixture,
  formControlSuite,
  press,
  record,
  settle,
} from '../../../test/index.js';
import '../hx-checkbox/index.js';
import './index.js';

const boxes = (second = '') =>
  `<hx-checkbox value="a">Cough</hx-checkbox><hx-checkbox value="b" ${second}>Fever</hx-checkbox>`;
const group = (attributes, children = boxes()) =>
  `<hx-checkbox-group ${attributes}>${children}</hx-checkbox-group>`;
const inForm = async (...rest) => (await fixture(`<form>${group(...rest)}</form>`)).firstChild;

describe('hx-checkbox-group', () => {
  elementSuite({ tag: 'hx-checkbox-group', markup: group('label="Symptoms"') });

  formControlSuite({
    ours: (attributes, filled) => group(attributes, boxes(filled ? 'checked' : '')),
    native: (attributes, filled) => `<input type="checkbox" value="a" ${attributes}>
      <input type="checkbox" value="b" ${attributes.replace('required', '')} ${filled ? 'checked' : ''}>`,
    edit: () => press('Space'),
    assign(field) {
      if (field.localName === 'input') field.checked = true;
      else field.values = field.querySelector('[checked]') ? ['a', 'b'] : ['a'];
    },
  });

  it('sends the ticked values, and posts a named box once', async () => {
    const field = await inForm('name="signs"', boxes('name="signs"'));
    const events = record(field.form, 'hx-change');
    for (const box of field.children) await click(box.control);
    expect(detailsOf(events)).to.eql([{ values: ['a'] }, { values: ['a', 'b'] }]);
    expect(entries(field.form)).to.eql(['signs=a', 'signs=b']);
  });

  it('disables its boxes, named ones too, until they leave it', async () => {
    const field = await inForm('name="signs" disabled', boxes('name="fever" checked'));
    const named = field.lastChild;
    expect([entries(field.form), named.control.disabled, named.disabled]).to.eql([[], true, false]);
    field.after(named);
    await settle();
    expect(entries(field.form)).to.eql(['fever=b']);
  });

  it('holds values until their boxes arrive', async () => {
    const field = await inForm('name="signs"', '');
    field.values = ['b'];
    field.innerHTML = boxes();
    expect(field.values).to.eql(['b']);
  });
});
