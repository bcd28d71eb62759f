import {
  accessibleNodes,
  click,
  detailsOf,
  doubleClick,
  drag,
  elementSuite,
  expect,
  fixture,
  hasFocus,
  itInChromium,
  mount,
  overlaySuite,
  part,
  press,
  record,
  resize,
  settle,
  typesOf,
  until,
} from '../../../test/index.js';
import '../hx-button/index.js';
import './index.js';

const dialog = (attributes = '', content = '<input aria-label="Reason">') =>
  `<hx-dialog heading="Cancel visit" ${attributes}>${content}<hx-button slot="footer">Keep</hx-button></hx-dialog>`;
const backdrop = [4, 4];

describe('hx-dialog', () => {
  elementSuite({ tag: 'hx-dialog', markup: dialog('open'), exercise: (host) => host.showModal() });

  overlaySuite({
    tag: 'hx-dialog',
    markup: `<button>Open</button>${dialog()}`,
    opener: (host) => host.previousSibling,
    open: (host) => host.showModal(),
    surface: (host) => part(host, 'panel'),
    anchored: false,
  });

  it('sends one event for each opening and closing, and none that bubbles', async () => {
    const host = await fixture(dialog());
    const types = ['hx-open', 'hx-cancel', 'hx-close'];
    const [own, outer] = [record(host, ...types), record(host.parentElement, ...types)];
    host.showModal();
    host.show();
    await click(part(host, 'close-button'));
    host.close();
    await settle();
    expect([typesOf(own), outer, host.hasAttribute('open')]).to.eql([types, [], false]);
  });

  it('lines up footer buttons that wrap on a phone', async () => {
    const long = '<hx-button slot="footer">Cancel this visit now</hx-button>';
    const host = await fixture(dialog('open modal', long));
    // Last, as WebKit misses a resize made while no element in the page has the sheet.
    await resize(320);
    const [first, second] = [...host.children].map((button) => button.getBoundingClientRect());
    expect(second.top).to.be.above(first.bottom);
    expect([second.left, second.right]).to.eql([first.left, first.right]);
  });

  it('stays open while hx-cancel is cancelled, however often', async () => {
    const host = await fixture(dialog('open modal'));
    const events = record(host, 'hx-cancel');
    host.addEventListener('hx-cancel', (event) => event.preventDefault());
    await press('Escape', 'Escape', 'Escape');
    await click(backdrop);
    expect(host.open).to.equal(true);
    expect(detailsOf(events).map(({ reason }) => reason)).to.eql([
      'escape',
      'escape',
      'escape',
      'backdrop',
    ]);
  });

  for (const attributes of ['modal close-on-backdrop="false"', 'variant="alertdialog"'])
    it(`ignores the backdrop with ${attributes}`, async () => {
      const host = await fixture(dialog(`open ${attributes}`));
      await click(backdrop);
      expect(host.open).to.equal(true);
    });

  itInChromium('stays open when its opener is double-clicked', async () => {
    const opener = await fixture(`<button>Open</button>${dialog()}`);
    opener.addEventListener('click', () => opener.nextSibling.showModal());
    await doubleClick(opener);
    expect(opener.nextSibling.open).to.equal(true);
  });

  it('ignores a drag that ends on the backdrop, and a cancelled file chooser', async () => {
    const host = await fixture(dialog('open modal'));
    await drag(host.firstChild, backdrop);
    host.firstChild.dispatchEvent(new Event('cancel', { bubbles: true }));
    expect(host.open).to.equal(true);
  });

  it('starts on the first control, and keeps Tab inside', async () => {
    const host = await fixture(dialog('open modal'));
    expect(hasFocus(host.firstChild)).to.equal(true);
    await press('Tab', 'Tab');
    expect(hasFocus(part(host, 'close-button'))).to.equal(true);
    await press('Shift+Tab');
    expect(hasFocus(host.lastChild)).to.equal(true);
  });

  it('starts on autofocus, or at the top of long content', async () => {
    const host = await fixture(dialog('', '<input><input autofocus>'));
    host.showModal();
    expect(hasFocus(host.children[1])).to.equal(true);
    host.close();
    host.innerHTML = '<p style="height: 3000px">Terms</p><input>';
    host.showModal();
    expect([hasFocus(host.lastChild), part(host, 'body').scrollTop]).to.eql([false, 0]);
  });

  it('leaves focus where the application has put it', async () => {
    const [opener, other, host] = mount(`<input><input>${dialog()}`).children;
    opener.focus();
    host.addEventListener('hx-close', () => other.focus());
    host.showModal();
    await press('Escape');
    expect(hasFocus(other)).to.equal(true);
  });

  it('neither shifts the page nor loses its scroll position', async () => {
    const [page, host] = mount(`<div style="height: 3000px"></div>${dialog()}`).children;
    scrollTo(0, 500);
    const place = () => [page.offsetWidth, scrollY];
    const before = place();
    host.showModal();
    await press('PageDown');
    expect(place()).to.eql(before);
    host.close();
    expect(place()).to.eql(before);
  });

  it('follows when the browser closes the inner dialog', async () => {
    const host = await fixture(dialog('open modal'));
    const events = record(host, 'hx-close');
    part(host, 'dialog').close();
    await until(() => !host.open);
    await settle();
    expect(events).to.have.length(1);
  });

  it("is closed by a dialog form, with the button's value", async () => {
    const form =
      '<form method="dialog"><hx-button type="submit" value="yes">Yes</hx-button></form>';
    const host = await fixture(dialog('open modal', form));
    await press('Enter');
    expect([host.open, host.returnValue]).to.eql([false, 'yes']);
  });

  it("lets another library's popup take focus with allow-outside", async () => {
    const [other, popup] = ['<input>', '<input>'].map((markup) => mount(markup));
    popup.className = 'popup';
    const host = await fixture(dialog('open modal allow-outside=".popup"'));
    for (const box of [popup, other]) box.firstChild.focus();
    expect(hasFocus(popup)).to.equal(true);
    host.close();
    expect(other.inert).to.equal(false);
  });

  itInChromium('is named by its heading and described by its description', async () => {
    await fixture(dialog('open variant="alertdialog" description="This frees the slot"'));
    const [node] = await accessibleNodes('alertdialog');
    expect(node).to.include({
      name: 'Cancel visit',
      description: 'This frees the slot',
      modal: true,
    });
  });
});
