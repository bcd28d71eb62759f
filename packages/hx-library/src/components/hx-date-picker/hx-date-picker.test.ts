import { markupPair, editNative, enter, errorOf, focusedField } from '../../../test/field.js';
import {
  axeViolations,
  click,
  elementSuite,
  entries,
  expect,
  focusedElement,
  formControlSuite,
  isPlaced,
  itInChromium,
  overlaySuite,
  part,
  paste,
  press,
  record,
  typesOf,
  until,
} from '../../../test/index.js';
import { today } from '../../parsing/calendar.js';
import './index.js';

const picker = (attributes) => focusedField('hx-date-picker', attributes);
const cell = (field, day) => field.shadowRoot.querySelector(`[data-day="${day}"]`);
const cursor = () => focusedElement().dataset.day;
const markup = '<hx-date-picker label="Day" value="2026-03-04"></hx-date-picker>';

async function opened(attributes) {
  const field = await picker(attributes);
  await press('Alt+ArrowDown');
  await until(() => isPlaced(part(field, 'calendar')));
  return field;
}

describe('hx-date-picker', () => {
  elementSuite({ tag: 'hx-date-picker', markup, exercise: (field) => field.showPicker() });

  formControlSuite({
    ...markupPair('hx-date-picker', '1984-03-27'),
    edit: () => paste('2026-03-04'),
    assign: (field) => (field.value = '2001-02-03'),
    submitsOnEnter: true,
  });

  overlaySuite({
    tag: 'hx-date-picker',
    markup,
    opener: (field) => part(field, 'trigger'),
    open: () => press('Enter'),
  });

  it('shows how it read a typed date, which may be its `max`', async () => {
    const field = await picker('lang="de" max="2026-10-04"');
    await enter(field, '4 Okt 2026');
    expect([field.control.value, entries(field.form), errorOf(field)]).to.eql([
      '04.10.2026',
      ['a=2026-10-04'],
      '',
    ]);
    field.format = 'MM/DD/YYYY';
    expect([field.control.value, field.control.placeholder, field.type]).to.eql([
      '10/04/2026',
      'MM/DD/YYYY',
      'date',
    ]);
  });

  for (const [attributes, text, error] of [
    ['', '02/30/2026', 'Enter a day that the month has, like 03/27/2026'],
    ['', '3/4/26', 'Enter the year with four digits, like 03/27/2026'],
    ['range', '3/4/2026', 'Enter a start and an end date, like 03/27/2026 – 03/30/2026'],
    ['range', '3/4/2026 - 3/1/2026', 'Enter an end date on or after the start date'],
  ])
    it(`keeps ${text} as typed, and says why it is bad input`, async () => {
      const field = await picker(`lang="en-US" ${attributes}`);
      await enter(field, text);
      expect([field.control.value, field.value, field.validity.badInput, errorOf(field)]).to.eql([
        text,
        '',
        true,
        error,
      ]);
    });

  it("doesn't roll a script's impossible date over", async () => {
    const field = await picker('value="2026-02-30"');
    expect([field.control.value, field.value, field.validity.badInput]).to.eql([
      '2026-02-30',
      '',
      true,
    ]);
  });

  it('moves by day, week, month and year with the keys, and picks with Enter', async () => {
    const field = await opened('lang="de" value="2024-01-30"');
    const events = record(field, 'input', 'change');
    for (const [key, day] of [
      ['ArrowRight', '2024-01-31'],
      ['PageDown', '2024-02-29'],
      ['Shift+PageUp', '2023-02-28'],
      ['ArrowDown', '2023-03-07'],
      ['Home', '2023-03-06'],
      ['End', '2023-03-12'],
    ]) {
      await press(key);
      expect(cursor(), key).to.equal(day);
    }
    await press('Enter');
    expect([field.value, typesOf(events), focusedElement() === field.control]).to.eql([
      '2023-03-12',
      ['input', 'change'],
      true,
    ]);
    await press('ArrowDown', 'Enter');
    expect(events).to.have.length(2);
  });

  it('mirrors its arrow keys from right to left', async () => {
    await opened('dir="rtl" value="2026-03-04"');
    await press('ArrowLeft');
    expect(cursor()).to.equal('2026-03-05');
  });

  it('keeps to its limits, and refuses a disabled day by click or by typing', async () => {
    const field = await opened('lang="en-US" value="2026-03-04" min="2026-03-03" max="2026-04-10"');
    field.isDateDisabled = (day) => day === '2026-03-08';
    await press('ArrowUp');
    expect([cursor(), part(field, 'previous-button').disabled]).to.eql(['2026-03-03', true]);
    for (const day of ['2026-03-02', '2026-03-08']) await click(cell(field, day));
    await click(part(field, 'next-button'));
    expect([field.value, cursor()]).to.eql(['2026-03-04', '2026-04-08']);
    await enter(field, '3/8/2026');
    expect(errorOf(field)).to.equal('March 8, 2026 is not available. Choose another date');
  });

  it('jumps to a month and a year with no event', async () => {
    const field = await opened('value="2026-03-04"');
    const events = record(field, 'input', 'change');
    await until(() => part(field, 'year-select').length > 100);
    editNative(part(field, 'year-select'), '1950');
    editNative(part(field, 'month-select'), '7');
    expect([cell(field, '1950-07-04').tabIndex, events]).to.eql([0, []]);
  });

  it('lists every year by the time that the list has focus', async () => {
    const field = await opened('value="2026-03-04"');
    field.showPicker();
    part(field, 'year-select').focus();
    expect(part(field, 'year-select').length).to.be.above(100);
    expect(part(field, 'year-select').value).to.equal('2026');
  });

  it('picks today, and clears', async () => {
    const field = await opened('');
    await click(part(field, 'today-button'));
    expect(field.value).to.equal(today());
    await click(part(field, 'trigger'));
    await click(part(field, 'clear-button'));
    expect(field.value).to.equal('');
  });

  it('picks a range in either order, and drops half of one on Escape', async () => {
    const field = await opened('lang="en-US" range value="2026-03-04/2026-03-06"');
    await press('Enter', 'Escape');
    expect(field.value).to.equal('2026-03-04/2026-03-06');
    await press('ArrowDown');
    for (const day of ['2026-03-20', '2026-03-10']) await click(cell(field, day));
    expect(field.value).to.equal('2026-03-10/2026-03-20');
    await enter(field, '3/1/2026 to 4 Mar 2026');
    expect(field.value).to.equal('2026-03-01/2026-03-04');
  });

  itInChromium('passes axe while open', async () => {
    expect(
      await axeViolations(await opened('range value="2026-03-04/2026-03-12" min="2026-03-03"')),
    ).to.eql([]);
  });
});
