import { markupPair, editNative, errorOf, focusedField, leave } from '../../../test/field.js';
import {
  elementSuite,
  entries,
  expect,
  focusedElement,
  formControlSuite,
  press,
  type,
} from '../../../test/index.js';
import './index.js';

const date = (attributes) => focusedField('hx-date-input', attributes);
const boxes = (field) => [...field.shadowRoot.querySelectorAll('input')];

async function fill(...texts) {
  for (const [index, text] of texts.entries()) {
    if (index) await press('Tab');
    if (text) await type(text);
  }
}

describe('hx-date-input', () => {
  elementSuite({
    tag: 'hx-date-input',
    markup: '<hx-date-input label="Born" value="1984-03-27"></hx-date-input>',
  });

  formControlSuite({
    ...markupPair('hx-date-input', '1984-03-27', 'date'),
    edit: (field) => (field.shadowRoot ? fill('3', '4', '2026') : editNative(field, '2026-03-04')),
    events: [...Array(6).fill('input'), 'change'],
    assign: (field) => (field.value = '2001-02-03'),
    submitsOnEnter: true,
  });

  it("has its boxes in the locale's order, each with its own autofill", async () => {
    for (const [lang, order] of Object.entries({
      'en-US': 'month,day,year',
      de: 'day,month,year',
      ja: 'year,month,day',
    })) {
      const field = await date(`lang="${lang}" autocomplete="bday"`);
      const tokens = boxes(field).map((box) =>
        box.getAttribute('autocomplete').replace('bday-', ''),
      );
      expect([tokens.join(), field.type]).to.eql([order, 'date']);
    }
  });

  it('reads a month by name, also when a framework hands each value back', async () => {
    const field = await date('lang="en-GB"');
    field.addEventListener('hx-input', ({ detail }) => (field.value = detail.value));
    await fill('4', 'mar', '2026');
    expect(entries(field.form)).to.eql(['a=2026-03-04']);
  });

  for (const [texts, wrong, error] of [
    [['30', '2', '2026'], ['day'], 'Enter a day that the month has, like 27'],
    [['4', '3', '26'], ['year'], 'Enter the year with four digits, like 2026'],
    [['4', '', '2026'], ['month'], 'Add the month'],
    [['5', '10', '2026'], ['day', 'month', 'year'], 'Enter 4 October 2026 or earlier'],
  ])
    it(`keeps ${texts.join('/')}, and marks the box to mend`, async () => {
      const field = await date('lang="en-GB" max="2026-10-04"');
      await fill(...texts);
      expect(errorOf(field)).to.equal('');
      await leave(field);
      field.reportValidity();
      expect([boxes(field).map(({ value }) => value), errorOf(field)]).to.eql([texts, error]);
      expect(
        boxes(field)
          .filter((box) => box.ariaInvalid === 'true')
          .map(({ id }) => id),
      ).to.eql(wrong);
      expect(focusedElement().id).to.equal(wrong[0]);
    });
});
