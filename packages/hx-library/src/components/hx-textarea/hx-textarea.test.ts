import {
  announcements,
  elementSuite,
  entries,
  expect,
  fixture,
  formControlSuite,
  itInChromium,
  part,
  press,
  settle,
  shownText,
  submits,
  type,
  until,
} from '../../../test/index.js';
import './index.js';

describe('hx-textarea', () => {
  elementSuite({
    tag: 'hx-textarea',
    markup: '<hx-textarea label="Notes" resize="auto" show-count=""></hx-textarea>',
  });

  formControlSuite({
    ours: (attributes, filled) =>
      `<hx-textarea ${attributes} ${filled ? 'value="Well"' : ''}></hx-textarea>`,
    native: (attributes, filled) => `<textarea ${attributes}>${filled ? 'Well' : ''}</textarea>`,
    edit: () => type('Ok'),
    assign: (field) => (field.value = 'One\r\nTwo'),
  });

  it('takes Enter as a new line', async () => {
    const form = await fixture(
      '<form><hx-textarea name="a"></hx-textarea><button></button></form>',
    );
    const posts = submits(form);
    form.firstChild.focus();
    await press('a', 'Enter', 'b');
    expect([posts, entries(form)]).to.eql([[], ['a=a\nb']]);
  });

  it('counts characters, and says the count in a pause near the limit', async () => {
    const field = await fixture('<hx-textarea show-count maxlength="3"></hx-textarea>');
    field.focus();
    await type('abcd');
    expect(shownText(part(field, 'count'))).to.equal('3 of 3 characters');
    await until(async () => (await announcements()).includes('3 of 3 characters'));
  });

  itInChromium('keeps a paste that is too long, and flags it', async () => {
    const source = await fixture(
      '<input value="Take two daily"><hx-textarea maxlength="8"></hx-textarea>',
    );
    source.focus();
    source.select();
    await press('Control+c', 'Tab', 'Control+v');
    const { value, validationMessage } = source.nextSibling;
    expect([value, validationMessage]).to.eql(['Take two daily', 'Use at most 8 characters']);
  });

  it('grows and shrinks with its text under resize="auto"', async () => {
    const field = await fixture('<hx-textarea resize="auto" rows="2"></hx-textarea>');
    const heights = [field.offsetHeight];
    for (const value of ['1\n2\n3\n4', '']) {
      field.value = value;
      await settle();
      heights.push(field.offsetHeight);
    }
    expect(heights.map((height) => height - heights[0])).to.eql([0, 48, 0]);
  });
});
