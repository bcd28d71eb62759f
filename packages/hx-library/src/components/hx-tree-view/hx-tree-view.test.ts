import {
  accessibleNodes,
  itInChromium,
  click,
  detailsOf,
  elementSuite,
  expect,
  fixture,
  focusedElement,
  navigationSuite,
  part,
  press,
  record,
  settle,
  shownText,
  type,
} from '../../../test/index.js';
import './index.js';

const item = (label, attributes = '', ...children) =>
  `<hx-tree-item id="${label}" ${attributes}>${label}${children.map((child) => child.replace(' ', ' slot="children" ')).join('')}</hx-tree-item>`;
const tree = (attributes, ...items) =>
  `<hx-tree-view label="Tests" ${attributes}>${items.join('')}</hx-tree-view>`;
const blood = (attributes = '') =>
  item('Blood', attributes, item('Iron'), item('Lipids', '', item('HDL')));
const row = (id) => part(document.getElementById(id), 'row');
const focused = () => focusedElement().getRootNode().host.id;
const selected = (host) => host.selectedItems.map(({ id }) => id).join();

describe('hx-tree-view', () => {
  elementSuite({
    tag: 'hx-tree-view',
    markup: tree('selection="multiple"', blood('expanded selected')),
  });
  navigationSuite({
    markup: tree('', blood('expanded'), item('Urine', 'disabled')),
    items: 'hx-tree-item:not(#HDL)',
    axis: 'vertical',
    wraps: false,
  });

  for (const [dir, into, back] of [
    ['ltr', 'ArrowRight', 'ArrowLeft'],
    ['rtl', 'ArrowLeft', 'ArrowRight'],
  ])
    it(`opens, enters, leaves and closes branches in ${dir}`, async () => {
      const host = await fixture(tree(`dir="${dir}"`, blood()));
      host.firstChild.focus();
      await press(into, into, into);
      expect([focused(), shownText(host)]).to.eql(['Iron', 'Blood Iron Lipids']);
      await press(back, back, back);
      expect([focused(), shownText(host)]).to.eql(['Blood', 'Blood']);
    });

  it('opens siblings with *, and finds an open item by typing', async () => {
    const host = await fixture(tree('', item('Urine'), blood()));
    host.firstChild.focus();
    await type('*');
    await type('l');
    expect(focused()).to.equal('Lipids');
    expect(focusedElement()).to.include({ ariaLevel: '2', ariaPosInSet: '2', ariaSetSize: '2' });
  });

  itInChromium('names each item by its own label alone', async () => {
    await fixture(tree('', blood('expanded')));
    const nodes = await accessibleNodes('treeitem');
    expect(nodes.map(({ name, level }) => `${name} ${level}`)).to.eql([
      'Blood 1',
      'Iron 2',
      'Lipids 2',
    ]);
  });

  it('selects one item, while the arrow only opens', async () => {
    const host = await fixture(tree('selection="single"', blood('selected')));
    const events = record(document, 'hx-select');
    await click(row('Blood').firstElementChild);
    await click(row('Iron'));
    await press('ArrowDown', 'Enter');
    expect([detailsOf(events).map(({ item }) => item.id), selected(host)]).to.eql([
      ['Iron', 'Lipids'],
      'Lipids',
    ]);
  });

  it('passes ticks down to closed branches and up to parents, but not to a disabled item', async () => {
    const host = await fixture(
      tree(
        'selection="multiple"',
        item('All', 'expanded', blood('expanded'), item('Off', 'disabled')),
      ),
    );
    await click(row('All'));
    expect(selected(host)).to.equal('All,Blood,Iron,Lipids,HDL');
    await click(row('Iron'));
    expect([selected(host), host.firstChild.control.ariaChecked]).to.eql(['Lipids,HDL', 'mixed']);
    await press('Space');
    expect(selected(host)).to.equal('All,Blood,Iron,Lipids,HDL');
    host.firstChild.selected = false;
    expect(selected(host)).to.equal('');
  });

  it('ticks the children of an unloaded parent when they load', async () => {
    const host = await fixture(tree('selection="multiple"', item('Scans', 'lazy')));
    const [scans, events] = [host.firstChild, record(host, 'hx-lazy-load')];
    await click(row('Scans'));
    await press('ArrowRight');
    expect([events.length, scans.control.ariaBusy]).to.eql([1, 'true']);
    scans.insertAdjacentHTML(
      'beforeend',
      item('CT', 'slot="children"') + item('MRI', 'slot="children"'),
    );
    await settle();
    expect([selected(host), shownText(host), events.length]).to.eql([
      'Scans,CT,MRI',
      'Scans CT MRI',
      1,
    ]);
  });

  it('renders only what is open of 5,000 items', async () => {
    const leaves = Array.from({ length: 99 }, () => item('Leaf'));
    const host = await fixture(tree('', item('Branch', '', ...leaves).repeat(50)));
    const all = [...host.querySelectorAll('hx-tree-item')];
    const rendered = () => all.filter((one) => one.shadowRoot.childElementCount).length;
    expect([all.length, rendered()]).to.eql([5000, 50]);
    host.firstChild.expanded = true;
    await settle();
    expect(rendered()).to.equal(149);
  });
});
