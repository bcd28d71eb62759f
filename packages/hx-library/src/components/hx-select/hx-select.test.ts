import {
  click,
  detailsOf,
  elementSuite,
  entries,
  expect,
  fixture,
  formControlSuite,
  itInChromium,
  mount,
  press,
  record,
  settle,
  type,
} from '../../../test/index.js';
import '../hx-dialog/index.js';
import './index.js';

const options = (selected = '') =>
  `<option value="a">Aspirin</option><optgroup label="Other"><option value="b">Bisoprolol</option>
  <option value="c" ${selected}>Codeine</option><option disabled="">Digoxin</option></optgroup>`;
const select = (attributes, children = options()) =>
  `<hx-select ${attributes}>${children}</hx-select>`;
const inForm = async (...rest) => (await fixture(`<form>${select(...rest)}</form>`)).firstChild;

describe('hx-select', () => {
  elementSuite({ tag: 'hx-select', markup: select('label="Medicine" placeholder="Choose"') });

  for (const multiple of ['', 'multiple'])
    describe(multiple || 'single', () => {
      const blank = multiple ? '' : '<option value="">Choose</option>';
      formControlSuite({
        ours: (attributes, filled) =>
          select(
            `${attributes} ${multiple} placeholder="Choose"`,
            options(filled ? 'selected' : ''),
          ),
        native: (attributes, filled) =>
          `<select ${attributes} ${multiple}>${blank}${options(filled ? 'selected' : '')}</select>`,
        edit: () => type('b'),
        assign: (field) => (field.value = 'a'),
      });
    });

  it('takes a key typed as soon as it is added and focused', async () => {
    const box = mount();
    const chosen = new Set();
    // The key beats the first layout only now and then, on a busy machine.
    for (let round = 0; round < 200; round++) {
      box.innerHTML = select('');
      box.firstChild.focus();
      await type('b');
      chosen.add(box.firstChild.value);
      box.firstChild.blur();
    }
    expect([...chosen]).to.eql(['b']);
  });

  it('starts on its first option, or on its value attribute', async () => {
    expect((await inForm('')).value).to.equal('a');
    expect((await inForm('value="b"', options('selected'))).value).to.equal('b');
  });

  it('holds a value until its option arrives, and through a replacement', async () => {
    const field = await inForm('name="drug" value="c"', '<option>Loading</option>');
    expect(entries(field.form)).to.eql([]);
    field.innerHTML = options();
    expect(field.value).to.equal('c');
    field.focus();
    await type('b');
    field.innerHTML = `<option>Zinc</option>${options()}`;
    await settle();
    expect(entries(field.form)).to.eql(['drug=b']);
  });

  it("follows a change to an option's text", async () => {
    const field = await inForm('');
    field.firstChild.firstChild.data = 'Aspirin 75 mg';
    await settle();
    expect(field.control.selectedOptions[0].text).to.equal('Aspirin 75 mg');
  });

  it('posts values with spaces and commas as exact entries', async () => {
    const field = await inForm('name="a" multiple', '');
    field.options = ['New York', 'type 2, adult', 'other'];
    field.values = ['New York', 'type 2, adult'];
    expect([entries(field.form), field.type]).to.eql([
      ['a=New York', 'a=type 2, adult'],
      'select-multiple',
    ]);
  });

  it('takes options as records or a map, and keeps their labels as text', async () => {
    const field = await inForm('', '');
    for (const input of [
      [{ value: 1, label: '<b>One' }, null],
      { 1: '<b>One' },
      new Map([[1, '<b>One']]),
    ]) {
      field.options = input;
      expect([field.value, field.control.options[0].text]).to.eql(['1', '<b>One']);
    }
  });

  itInChromium(
    'opens a list, says nothing of the same choice, and closes before a dialog',
    async () => {
      const dialog = mount(
        `<hx-dialog open modal heading="Order">${select('label="Medicine"')}</hx-dialog>`,
      ).firstChild;
      const field = dialog.firstChild;
      const events = record(dialog, 'hx-change', 'hx-cancel');
      await settle();
      for (const index of [0, 1]) {
        await click(field.control);
        await click(field.control.options[index]);
      }
      await click(field.control);
      await press('Escape');
      expect([detailsOf(events), dialog.open]).to.eql([[{ value: 'b', values: ['b'] }], true]);
    },
  );
});
