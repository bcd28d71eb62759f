import { holdsSizeSuite } from '../../../test/suites/holds-size.js';
import {
  accessibleNodes,
  advanceClock,
  click,
  consoleMessages,
  detailsOf,
  elementSuite,
  expect,
  fixture,
  itInChromium,
  mount,
  part,
  press,
  record,
  shownText,
  stub,
  until,
} from '../../../test/index.js';
import './index.js';

const secret = '000-12-3456';

const markup = `<hx-phi-field field-id="ssn-1"></hx-phi-field>`;

describe('hx-phi-field', () => {
  elementSuite({
    tag: 'hx-phi-field',
    markup,
    exercise(host) {
      host.data = secret;
      part(host, 'toggle').click();
    },
  });
  holdsSizeSuite({ tag: 'hx-phi-field', markups: [markup] });

  async function field(attributes = '', data = secret) {
    const host = await fixture(`<hx-phi-field field-id="ssn-1" ${attributes}></hx-phi-field>`);
    host.data = data;
    const events = record(document, 'hx-phi-access');
    const actions = () => detailsOf(events).map(({ action }) => action);
    return { host, events, actions, toggle: () => click(part(host, 'toggle')) };
  }
  const source = (host) => host.outerHTML + host.shadowRoot.innerHTML.replace(/<!--.*?-->/g, '');

  it('keeps the value out of the DOM and of events, and reports each reveal and hide once', async () => {
    const { host, events, actions, toggle } = await field();
    expect(source(host)).to.include('•••-••-3456').and.not.include('000-12');
    await toggle();
    expect(shownText(host)).to.equal(secret);
    await press('Enter');
    expect(source(host) + JSON.stringify(detailsOf(events))).not.to.include('000-12');
    expect(actions()).to.eql(['reveal', 'hide']);
    expect(events[0].detail)
      .to.include({ fieldId: 'ssn-1', fieldType: 'ssn' })
      .and.have.property('timestamp');
  });

  itInChromium('keeps the value out of the accessibility tree', async () => {
    await field();
    const tree = JSON.stringify(await accessibleNodes('RootWebArea'));
    expect(tree).to.include('ends in 3 4 5 6').and.not.include('000-12');
  });

  it('shows nothing of a birth date, or of a value of four characters', async () => {
    for (const [type, data] of [
      ['dob', '1961-04-17'],
      ['mrn', '48-21'],
    ])
      expect(shownText((await field(`field-type="${type}"`, data)).host))
        .to.include('•')
        .and.not.match(/\d/);
  });

  for (const [when, act] of Object.entries({
    'it is printed': () => dispatchEvent(new Event('beforeprint')),
    'the tab is hidden': () => (
      stub(document, 'hidden', true),
      document.dispatchEvent(new Event('visibilitychange'))
    ),
    'it is given another value': (host) => (host.data = '000-12-9999'),
    'it is disabled': (host) => (host.disabled = true),
    'it is removed': (host) => host.remove(),
    'it is moved': (host) => mount().append(host),
  }))
    it(`masks at once when ${when}`, async () => {
      const { host, actions, toggle } = await field();
      await toggle();
      act(host);
      expect(source(host)).not.to.include('000-12');
      expect(actions()).to.eql(['reveal', 'auto-hide']);
    });

  it('masks when idle, by the wall clock', async () => {
    const { actions, toggle } = await field();
    await toggle();
    advanceClock(61);
    await until(() => actions().length > 1);
    expect(actions()).to.eql(['reveal', 'auto-hide']);
  });

  it('logs a hide against the field that was revealed', async () => {
    const { host, events, toggle } = await field();
    await toggle();
    host.fieldId = 'ssn-2';
    expect(detailsOf(events).map(({ fieldId }) => fieldId)).to.eql(['ssn-1', 'ssn-1']);
  });

  for (const [outcome, writeText] of Object.entries({
    'clipboard-clear': async () => undefined,
    'clipboard-clear-failed': () => Promise.reject(new Error('Not allowed')),
  }))
    it(`reports a copy, and then ${outcome}`, async () => {
      const { host, actions, toggle } = await field('clipboard-timeout="1"');
      stub(navigator, 'clipboard', { writeText });
      await toggle();
      await click(part(host, 'value'));
      await press('Control+c');
      await until(() => actions().length === 3);
      expect(actions()).to.eql(['reveal', 'copy', outcome]);
    });

  it('takes a `data` attribute out of the DOM, and says why it is wrong', async () => {
    const messages = consoleMessages();
    const host = await fixture(`<hx-phi-field data="${secret}"></hx-phi-field>`);
    expect([host.data, messages.length]).to.eql([secret, 1]);
    expect(source(host) + messages).not.to.include('000-12');
  });
});
