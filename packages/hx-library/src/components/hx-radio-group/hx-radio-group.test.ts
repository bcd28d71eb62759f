import {
  accessibleNodes,
  click,
  detailsOf,
  elementSuite,
  entries,
  expect,
  fixture,
  formControlSuite,
  itInChromium,
  navigationSuite,
  press,
  record,
  settle,
} from '../../../test/index.js';
import './index.js';

const radios = `<hx-radio value="a">Phone</hx-radio><hx-radio value="x" disabled="">Fax</hx-radio>
  <hx-radio value="b" label="Email"></hx-radio><hx-radio value="c">Letter</hx-radio>`;
const group = (attributes = '', children = radios) =>
  `<hx-radio-group ${attributes}>${children}</hx-radio-group>`;
const inForm = async (...rest) => (await fixture(`<form>${group(...rest)}</form>`)).firstChild;

describe('hx-radio-group', () => {
  elementSuite({ tag: 'hx-radio-group', markup: group('label="Contact" value="b"') });

  formControlSuite({
    ours: (attributes, filled) => group(`${attributes} ${filled ? 'value="c"' : ''}`),
    native: (attributes, filled) => `<input type="radio" value="a" ${attributes}>
      <input type="radio" value="c" ${attributes} ${filled ? 'checked' : ''}>`,
    edit: () => press('Space'),
    assign: (field) => (field.localName === 'input' ? (field.checked = true) : (field.value = 'a')),
    submitsOnEnter: true,
  });

  navigationSuite({
    markup: group(),
    items: 'hx-radio:not([disabled])',
    axis: 'both',
    ends: false,
  });

  it('chooses by click or arrow key, and says nothing of the option already chosen', async () => {
    const field = await inForm('name="by"');
    const [events, clicks] = [record(field.form, 'hx-change'), record(field.form, 'click')];
    await click(field.children[0]);
    await click(field.children[0]);
    expect(clicks).to.have.length(2);
    await click(field.children[1]);
    field.focus();
    await press('ArrowDown');
    expect(detailsOf(events)).to.eql([{ value: 'a' }, { value: 'b' }]);
    expect([...field.children].map(({ control }) => control.checked)).to.eql([
      false,
      false,
      true,
      false,
    ]);
  });

  it('stays as it was when the click is cancelled', async () => {
    const field = await inForm('name="by" value="b"');
    field.form.addEventListener('click', (event) => event.preventDefault());
    await click(field.children[0].control);
    expect([field.value, field.children[0].control.checked]).to.eql(['b', false]);
  });

  it('holds a value until its option arrives, and through a replacement', async () => {
    const field = await inForm('name="by"', '');
    field.value = 'b';
    for (let round = 0; round < 2; round++) {
      field.innerHTML = radios;
      await settle();
      expect(entries(field.form)).to.eql(['by=b']);
    }
  });

  it("follows a radio's checked attribute and property", async () => {
    const field = await inForm('name="by"', radios.replace('value="c"', 'value="c" checked'));
    expect(field.value).to.equal('c');
    field.children[0].checked = true;
    expect(entries(field.form)).to.eql(['by=a']);
    field.children[0].checked = false;
    expect(entries(field.form)).to.eql([]);
    field.form.reset();
    expect(field.value).to.equal('c');
  });

  itInChromium('gives each radio its name and state', async () => {
    await inForm('label="Contact" value="b"');
    const nodes = await accessibleNodes('radio');
    expect(nodes.map(({ name }) => name)).to.eql(['Phone', 'Fax', 'Email', 'Letter']);
    expect(nodes.map(({ checked }) => checked)).to.eql([false, false, true, false]);
  });
});
