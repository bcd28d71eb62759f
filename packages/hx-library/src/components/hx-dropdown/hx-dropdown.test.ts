import {
  accessibleNodes,
  click,
  detailsOf,
  elementSuite,
  expect,
  fixture,
  hasFocus,
  itInChromium,
  overlaySuite,
  press,
  record,
  settle,
} from '../../../test/index.js';
import '../hx-button/index.js';
import './index.js';

const items = '<hx-menu-item value="move">Move</hx-menu-item><hx-menu-item>Cancel</hx-menu-item>';
const dropdown = (inner = items, attributes = '') =>
  `<hx-dropdown ${attributes}><hx-button slot="trigger">Visit</hx-button>${inner}</hx-dropdown>`;
const opener = (host) => host.firstElementChild;
const native =
  '<ul role="menu"><li role="menuitem" data-value="move">Move</li><li role="menuitem">Cancel</li></ul>';

describe('hx-dropdown', () => {
  elementSuite({ tag: 'hx-dropdown', markup: dropdown(), exercise: (host) => host.show() });
  overlaySuite({ tag: 'hx-dropdown', markup: dropdown(), opener, open: () => press('Enter') });

  for (const [kind, inner] of [
    ['bare items', items],
    ['an hx-menu', `<hx-menu>${items}</hx-menu>`],
    ['a native list', native],
  ]) {
    it(`reports one choice from ${kind}, closes and gives focus back`, async () => {
      const host = await fixture(dropdown(inner));
      const events = record(document, 'hx-select');
      opener(host).focus();
      await press('ArrowDown', 'Enter', 'ArrowUp', 'Space');
      expect(detailsOf(events).map(({ value, label }) => [value, label])).to.eql([
        ['move', 'Move'],
        ['Cancel', 'Cancel'],
      ]);
      expect([host.open, hasFocus(opener(host))]).to.eql([false, true]);
    });

    itInChromium(`is one menu with ${kind}`, async () => {
      await click(opener(await fixture(dropdown(inner))));
      const names = (await accessibleNodes('menu')).map(({ name }) => name);
      expect(names).to.eql([inner === native ? '' : 'Visit']);
    });
  }

  it('closes on Tab, which carries on from the button', async () => {
    const host = await fixture(`${dropdown()}<input>`);
    await click(opener(host));
    await press('Tab');
    expect([host.open, hasFocus(host.nextSibling)]).to.eql([false, true]);
  });

  it('stays open for a checkbox item, and shut while disabled', async () => {
    const host = await fixture(dropdown('<hx-menu-item type="checkbox">Ranges</hx-menu-item>'));
    await click(opener(host));
    await press('Space');
    expect([host.open, host.lastChild.checked]).to.eql([true, true]);
    Object.assign(host, { open: false, disabled: true });
    await click(opener(host));
    expect([host.open, opener(host).control.ariaDisabled]).to.eql([false, 'true']);
  });

  it('marks a native button, and holds content that is no menu', async () => {
    const host = await fixture(
      '<hx-dropdown><button slot="trigger">Filter</button><input></hx-dropdown>',
    );
    await click(opener(host));
    expect([opener(host).ariaExpanded, opener(host).ariaHasPopup]).to.eql(['true', null]);
    expect(hasFocus(host.lastChild)).to.equal(true);
  });

  it('takes an open submenu down with it', async () => {
    const host = await fixture(
      dropdown(`<hx-menu-item>More<hx-menu slot="submenu">${items}</hx-menu></hx-menu-item>`),
    );
    await click(opener(host));
    await press('ArrowRight');
    host.hide();
    await settle();
    expect([host.lastChild.submenuOpen, hasFocus(opener(host))]).to.eql([false, true]);
  });

  it('gets focus back from a dialog that an item opened', async () => {
    const host = await fixture(`${dropdown()}<hx-dialog heading="Move"></hx-dialog>`);
    host.addEventListener('hx-select', () => host.nextSibling.showModal());
    await click(opener(host));
    await press('Enter');
    expect(hasFocus(host.nextSibling)).to.equal(true);
    await press('Escape');
    expect(hasFocus(opener(host))).to.equal(true);
  });
});
