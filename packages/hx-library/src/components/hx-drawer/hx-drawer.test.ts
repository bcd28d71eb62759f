import {
  click,
  elementSuite,
  expect,
  fixture,
  hasFocus,
  overlaySuite,
  part,
  press,
  record,
  typesOf,
  until,
} from '../../../test/index.js';
import '../hx-dropdown/index.js';
import '../hx-button/index.js';
import './index.js';

const drawer = (attributes = '', content = '<input aria-label="Note">') =>
  `<hx-drawer label="Visit" ${attributes}>${content}</hx-drawer>`;
const box = (host) => part(host, 'panel').getBoundingClientRect();

describe('hx-drawer', () => {
  elementSuite({
    tag: 'hx-drawer',
    markup: drawer('open contained'),
    exercise: (host) => host.hide(),
  });
  overlaySuite({
    tag: 'hx-drawer',
    markup: `<button>Open</button>${drawer('size="sm"')}`,
    opener: (host) => host.previousSibling,
    open: (host) => host.show(),
    surface: (host) => part(host, 'panel'),
    anchored: false,
  });

  it('sends its events in order, and can be kept open', async () => {
    const host = await fixture(drawer());
    const types = ['hx-initial-focus', 'hx-show', 'hx-after-show', 'hx-hide', 'hx-after-hide'];
    const events = record(host, ...types);
    host.addEventListener('hx-cancel', (event) => event.preventDefault(), { once: true });
    host.show();
    await until(() => events.length === 3);
    expect(hasFocus(host.firstChild)).to.equal(true);
    await press('Escape');
    expect(host.open).to.equal(true);
    await click(part(host, 'close-button'));
    await until(() => events.length >= types.length);
    expect(typesOf(events)).to.eql(types);
  });

  it('lets a listener place focus', async () => {
    const host = await fixture(drawer('', '<input><input>'));
    host.addEventListener('hx-initial-focus', (event) => {
      event.preventDefault();
      host.lastChild.focus();
    });
    host.show();
    expect(hasFocus(host.lastChild)).to.equal(true);
  });

  it('sits at its edge, mirrored for right to left, at its size', async () => {
    const host = await fixture(drawer('open size="200px"'));
    expect([box(host).right, box(host).width]).to.eql([innerWidth, 200]);
    host.dir = 'rtl';
    expect(box(host).left).to.equal(0);
    host.placement = 'bottom';
    expect([box(host).bottom, box(host).height]).to.eql([innerHeight, 200]);
  });

  it('stays in its container, and leaves the page usable, when contained', async () => {
    const outer = await fixture(
      `<div style="position: relative; width: 300px; height: 200px">${drawer('open contained size="full"')}</div><input>`,
    );
    expect(box(outer.firstChild).toJSON()).to.eql(outer.getBoundingClientRect().toJSON());
    await click(outer.nextSibling);
    expect(hasFocus(outer.nextSibling)).to.equal(true);
  });

  it('closes a list, a dialog and itself with one Escape each', async () => {
    const host = await fixture(
      drawer(
        '',
        `<hx-dialog heading="Move"><hx-dropdown><hx-button slot="trigger">Day</hx-button>
        <hx-menu-item>Monday</hx-menu-item></hx-dropdown></hx-dialog>`,
      ),
    );
    const layers = [host, host.firstChild, host.querySelector('hx-dropdown')];
    host.show();
    layers[1].showModal();
    await press('Enter');
    for (const count of [3, 2, 1, 0]) {
      expect(layers.map(({ open }) => open)).to.eql(layers.map((_, index) => index < count));
      await press('Escape');
    }
  });

  it('follows when the browser closes it', async () => {
    const host = await fixture(drawer('open'));
    const events = record(host, 'hx-hide');
    part(host, 'dialog').close();
    await until(() => !host.open);
    expect(events).to.have.length(1);
  });
});
