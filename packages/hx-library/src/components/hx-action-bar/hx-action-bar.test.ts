import {
  detailsOf,
  elementSuite,
  expect,
  fixture,
  hasFocus,
  navigationSuite,
  part,
  press,
  record,
  until,
} from '../../../test/index.js';
import '../hx-button/index.js';
import './index.js';

const bar = (inner = '') => `<hx-action-bar><hx-button slot="start">Print</hx-button>
  <hx-button disabled>Amend</hx-button><hx-button>Share</hx-button>${inner}
  <hx-button slot="end">Sign the letter</hx-button>
  <hx-menu-item slot="overflow">History</hx-menu-item></hx-action-bar>`;
const items = (host) => [
  ...host.querySelectorAll('hx-button:not([disabled]), button'),
  part(host, 'overflow'),
];

describe('hx-action-bar', () => {
  elementSuite({ tag: 'hx-action-bar', markup: bar() });
  navigationSuite({ markup: bar('<button>Copy</button>'), items, axis: 'horizontal' });

  it('puts the overflow slot in a menu', async () => {
    const host = await fixture(bar());
    const events = record(host, 'hx-select');
    host.firstChild.focus();
    await press('End', 'Enter', 'Enter');
    expect(detailsOf(events).map(({ value }) => value)).to.eql(['History']);
  });

  it('keeps a tab stop when its button is disabled, and leaves a field its keys', async () => {
    const host = await fixture(bar('<input aria-label="Find">'));
    host.firstChild.disabled = true;
    await until(() => items(host)[0].control.tabIndex === 0);
    host.querySelector('input').focus();
    await press('ArrowRight', 'Home');
    expect(hasFocus(host.querySelector('input'))).to.equal(true);
  });

  it('wraps in a narrow container', async () => {
    const box = await fixture(`<div style="width: 280px">${bar()}</div>`);
    expect(box.scrollWidth).to.equal(280);
  });
});
