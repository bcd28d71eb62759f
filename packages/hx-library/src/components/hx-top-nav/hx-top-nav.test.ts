import {
  detailsOf,
  elementSuite,
  expect,
  fixture,
  hasFocus,
  isShown,
  mount,
  part,
  press,
  record,
  shownText,
  until,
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

  it('hides its links before upgrade, unless scripts are off and no menu will come', async () => {
    const sheet = new URL('hx-top-nav.light.css', import.meta.url);
    const showsLink = async (sandbox) => {
      const frame = mount(`<iframe sandbox="${sandbox}"></iframe>`).firstChild;
      frame.srcdoc = `<link rel="stylesheet" href="${sheet}">${nav(320)}`;
      const link = await until(
        () =>
          frame.contentDocument.readyState === 'complete' &&
          frame.contentDocument.querySelector('a'),
      );
      return isShown(link);
    };
    expect(await showsLink('allow-same-origin allow-scripts')).to.equal(false);
    expect(await showsLink('allow-same-origin')).to.equal(true);
  });
});
