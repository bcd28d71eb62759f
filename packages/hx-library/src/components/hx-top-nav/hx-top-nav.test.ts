import {
  detailsOf,
  elementSuite,
  expect,
  fixture,
  hasFocus,
  isShown,
  part,
  press,
  record,
  shownText,
} from '../../../test/index.js';
import './index.js';

const nav = (width) => `<hx-top-nav style="width: ${width}px"><b slot="logo">Logo</b>
  <a href="#visits" aria-current="page">Visits</a><button slot="actions">Leave</button></hx-top-nav>`;

describe('hx-top-nav', () => {
  elementSuite({
    tag: 'hx-top-nav',
    markup: nav(320),
    exercise: (host) => part(host, 'mobile-toggle').click(),
  });

  it('shows all in a wide container', async () => {
    const host = await fixture(nav(780));
    expect([shownText(host), isShown(part(host, 'mobile-toggle'))]).to.eql([
      'Logo Visits Leave',
      false,
    ]);
  });

  it('folds in a narrow one, and closes on Escape or a link', async () => {
    const host = await fixture(nav(320));
    const [toggle, events] = [part(host, 'mobile-toggle'), record(host, 'hx-mobile-toggle')];
    host.querySelector('a').addEventListener('click', (event) => event.preventDefault());
    expect(shownText(host)).to.equal('Logo');
    toggle.focus();
    await press('Enter', 'Tab');
    expect([shownText(host), hasFocus(host.querySelector('a'))]).to.eql([
      'Logo Visits Leave',
      true,
    ]);
    await press('Escape');
    expect(hasFocus(toggle)).to.equal(true);
    await press('Enter', 'Tab', 'Enter');
    expect(detailsOf(events).map(({ open }) => open)).to.eql([true, false, true, false]);
  });
});
