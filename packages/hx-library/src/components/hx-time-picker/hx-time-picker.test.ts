import { markupPair, enter, errorOf, focusedField, leave } from '../../../test/field.js';
import {
  click,
  detailsOf,
  elementSuite,
  entries,
  expect,
  formControlSuite,
  overlaySuite,
  part,
  press,
  record,
  shownText,
  submits,
  type,
} from '../../../test/index.js';
import './index.js';

const picker = (attributes) => focusedField('hx-time-picker', `lang="en-US" ${attributes}`);
const options = (field) => [...field.shadowRoot.querySelectorAll('[role=option]')];
const markup = '<hx-time-picker label="At" value="14:00"></hx-time-picker>';

describe('hx-time-picker', () => {
  elementSuite({
    tag: 'hx-time-picker',
    markup,
    exercise: (field) => field.showPicker(),
  });

  formControlSuite({
    ...markupPair('hx-time-picker', '08:00'),
    edit: () => type('14:15'),
    assign: (field) => (field.value = '09:30'),
    submitsOnEnter: true,
  });

  overlaySuite({
    tag: 'hx-time-picker',
    markup,
    opener: (field) => field.control,
    open: () => press('ArrowDown'),
  });

  it('shows a typed time on the clock of the locale, or on the one asked for', async () => {
    const field = await picker('');
    await enter(field, '1415');
    expect([field.control.value, entries(field.form), field.type]).to.eql([
      '2:15 PM',
      ['a=14:15'],
      'time',
    ]);
    field.format = '24h';
    expect(field.control.value).to.equal('14:15');
  });

  it('offers both readings of 2:15, and takes neither by itself', async () => {
    const field = await picker('');
    await type('2:15');
    expect(options(field).map(shownText)).to.eql(['2:15 AM', '2:15 PM']);
    await leave(field);
    expect([field.value, errorOf(field)]).to.eql([
      '',
      'Say whether this is before or after noon, like 2:30 PM',
    ]);
    field.focus();
    await press('ArrowUp', 'Enter');
    expect([field.value, errorOf(field)]).to.eql(['14:15', '']);
  });

  it('opens at its value, and picks with no submit', async () => {
    const field = await picker('value="14:00"');
    const [posts, changes] = [submits(field.form), record(field, 'hx-change')];
    await press('ArrowDown', 'ArrowDown', 'Enter');
    expect([posts, detailsOf(changes), field.control.ariaExpanded]).to.eql([
      [],
      [{ value: '14:30' }],
      'false',
    ]);
  });

  it('sends one change for a time that is half typed and then picked', async () => {
    const field = await picker('');
    const changes = record(field, 'hx-change');
    await type('3');
    await press('ArrowDown', 'Enter');
    await leave(field);
    expect(detailsOf(changes)).to.eql([{ value: '03:00' }]);
  });

  it('lists a span over midnight', async () => {
    const field = await picker('min="23:00" max="01:00" step="60" format="24h"');
    await click(part(field, 'trigger'));
    expect(options(field).map(shownText)).to.eql(['23:00', '00:00', '01:00']);
    await click(options(field)[1]);
    expect([field.value, field.validity.valid]).to.eql(['00:00', true]);
  });

  for (const [attributes, error] of [
    ['min="15:00"', 'Enter 3:00 PM or later'],
    ['max="12:00"', 'Enter 12:00 PM or earlier'],
    ['min="22:00" max="06:00"', 'Enter a time from 10:00 PM to 6:00 AM'],
    ['step="10"', 'Enter a time in steps of 10 minutes, like 2:10 PM'],
  ])
    it(`keeps and flags 14:15 with ${attributes}`, async () => {
      const field = await picker(`value="14:15" ${attributes}`);
      expect([field.value, field.validationMessage]).to.eql(['14:15', error]);
    });
});
