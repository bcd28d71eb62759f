import {
  click,
  consoleMessages,
  detailsOf,
  elementSuite,
  expect,
  fixture,
  focusedElement,
  overlaySuite,
  part,
  press,
  record,
  settle,
  shownText,
} from '../../../test/index.js';
import './index.js';

const items = [
  {
    label: 'Care',
    children: [
      { label: 'Heart', href: '#heart', current: true },
      { label: 'Eyes', href: '#eyes' },
    ],
  },
  { label: 'Visit', href: '#visit', children: [{ label: 'Parking', href: '#parking' }] },
];
const nav = (attributes = '', json = JSON.stringify(items)) =>
  `<hx-nav ${attributes} items='${json}'></hx-nav>`;
const buttons = (host) => host.shadowRoot.querySelectorAll('button');

describe('hx-nav', () => {
  elementSuite({ tag: 'hx-nav', markup: nav(), exercise: (host) => buttons(host)[0].click() });
  overlaySuite({
    tag: 'hx-nav',
    markup: nav(),
    opener: (host) => buttons(host)[0],
    open: () => press('Enter'),
    surface: (host) => part(host, 'panel'),
  });

  it('leads Tab through an open list, and closes it when focus moves on', async () => {
    const host = await fixture(nav());
    buttons(host)[0].focus();
    await press('Space', 'Tab');
    expect([focusedElement().hash, focusedElement().ariaCurrent]).to.eql(['#heart', 'page']);
    await press('Tab', 'Tab');
    expect([focusedElement().hash, shownText(host)]).to.eql(['#visit', 'Care Visit']);
  });

  it('floats one list at a time, and reports the link that is chosen', async () => {
    const host = await fixture(nav());
    const events = record(document, 'hx-nav-select');
    host.addEventListener('hx-nav-select', (event) => event.preventDefault());
    for (const button of buttons(host)) await click(button);
    expect([shownText(host), buttons(host)[1].ariaLabel]).to.eql([
      'Care Visit Parking',
      'More in Visit',
    ]);
    await click(host.shadowRoot.querySelector('[href="#parking"]'));
    expect([detailsOf(events), location.hash]).to.eql([[{ item: items[1].children[0] }], '']);
    expect(shownText(host)).to.equal('Care Visit');
  });

  it('opens in place when vertical, starting with the way to the current page', async () => {
    const host = await fixture(nav('orientation="vertical"'));
    expect(shownText(host)).to.equal('Care Heart Eyes Visit');
    for (const button of buttons(host)) await click(button);
    expect(shownText(host)).to.equal('Care Visit Parking');
  });

  it('is empty, with one message, when items is bad JSON', async () => {
    const messages = consoleMessages();
    const host = await fixture(nav('', '[{oops'));
    host.label = 'Site';
    await settle();
    expect([shownText(host), messages]).to.eql(['', ['hx-nav: items is not valid JSON.']]);
  });

  it('skips entries that are no items, and links that would run script', async () => {
    const host = await fixture(
      nav('', '[null, 3, {"label": "<b>A</b>", "href": "javascript:0", "children": 1}]'),
    );
    expect([shownText(host), host.shadowRoot.querySelector('a')]).to.eql(['<b>A</b>', null]);
  });
});
