import {
  click,
  detailsOf,
  elementSuite,
  expect,
  fixture,
  focusedElement,
  holdTimers,
  hover,
  isPlaced,
  isShown,
  navigationSuite,
  overlaySuite,
  pointOf,
  press,
  record,
  stub,
  type,
  typesOf,
  until,
} from '../../../test/index.js';
import './index.js';

const item = (label, attributes = '') => `<hx-menu-item ${attributes}>${label}</hx-menu-item>`;
const menu = (inner, attributes = 'label="Letter" style="width: 200px"') =>
  `<hx-menu ${attributes}>${inner}</hx-menu>`;
const plain = ['Print', 'Éditer', 'Export', 'Ex post'].map((label) => item(label)).join('');
const parent = item(`Send${menu(plain, 'slot="submenu"')}`);
const nested = menu(parent + item('Delete') + '<hx-menu-divider></hx-menu-divider>');
const focused = () => focusedElement().getRootNode().host.label;

describe('hx-menu', () => {
  elementSuite({ tag: 'hx-menu', markup: nested, exercise: (host) => host.firstChild.click() });
  navigationSuite({ markup: menu(plain), items: 'hx-menu-item', axis: 'vertical' });
  overlaySuite({
    tag: 'hx-menu-item[id]',
    markup: nested.replace('<hx-menu-item ', '<hx-menu-item id="send"'),
    opener: (host) => host,
    open: () => press('ArrowRight'),
  });

  for (const [typed, label] of [
    ['e', 'Éditer'],
    ['ee', 'Export'],
    ['ex ', 'Ex post'],
    ['z', 'Print'],
  ])
    it(`goes to ${label} on typing "${typed}"`, async () => {
      stub(KeyboardEvent.prototype, 'timeStamp', 1);
      (await fixture(menu(plain))).focusFirst();
      await type(typed);
      expect(focused()).to.equal(label);
    });

  it('reports a choice by click, Enter or Space, but not of a disabled or loading item', async () => {
    const host = await fixture(
      menu(item('A', 'disabled') + item('B', 'loading') + item('C', 'value="c"')),
    );
    const events = record(document, 'hx-select');
    for (const one of host.children) {
      await click(one);
      await press('Enter', 'Space');
    }
    expect(detailsOf(events).map(({ value }) => value)).to.eql(['c', 'c', 'c']);
    expect(events[0].detail.item === host.lastChild).to.equal(true);
  });

  it('ticks checkboxes, and one radio of each group', async () => {
    const radios = item('A', 'type="radio" checked') + item('B', 'type="radio"');
    const host = await fixture(menu(radios + item('C', 'type="checkbox"') + radios));
    await click(host.children[1]);
    await click(host.children[2]);
    expect([...host.children].map((one) => one.control.ariaChecked).join()).to.equal(
      'false,true,true,true,false',
    );
  });

  it('has real links, which a cancelled hx-select holds back', async () => {
    const host = await fixture(menu(item('Open', 'href="#letter"')));
    const clicks = record(document, 'click');
    host.addEventListener('hx-select', (event) => event.preventDefault());
    host.focusLast();
    await press('Enter');
    expect([host.firstChild.control.hash, clicks[0].defaultPrevented]).to.eql(['#letter', true]);
  });

  for (const [dir, into, back] of [
    ['ltr', 'ArrowRight', 'ArrowLeft'],
    ['rtl', 'ArrowLeft', 'ArrowRight'],
  ])
    it(`enters, leaves and chooses from a submenu in ${dir}`, async () => {
      const host = (await fixture(`<div dir="${dir}">${nested}</div>`)).firstChild;
      const events = record(host, 'hx-select', 'hx-close');
      host.focusFirst();
      await press(into, 'ArrowDown');
      expect(focused()).to.equal('Éditer');
      await press(back);
      expect([focused(), host.firstChild.control.ariaExpanded]).to.eql(['Send', 'false']);
      await press('Enter', 'Enter');
      expect([focused(), events[0].detail.value]).to.eql(['Send', 'Print']);
      await press('Escape');
      expect(typesOf(events)).to.eql(['hx-select', 'hx-close']);
    });

  it('keeps a submenu open while the pointer crosses a sibling on the way to it', async () => {
    const host = await fixture(nested);
    const [send, sibling] = host.children;
    holdTimers(300);
    await hover(send);
    await until(() => isPlaced(send.submenu));
    const [x, y] = pointOf(sibling);
    await hover([x + 70, y - 10]);
    expect(isShown(send.submenu)).to.equal(true);
    await hover([x - 40, y]);
    expect(isShown(send.submenu)).to.equal(false);
  });
});
