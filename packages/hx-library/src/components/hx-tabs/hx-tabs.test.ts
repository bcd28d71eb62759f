import {
  accessibleNodes,
  click,
  detailsOf,
  elementSuite,
  expect,
  fixture,
  hasFocus,
  itInChromium,
  mount,
  navigationSuite,
  part,
  prefer,
  press,
  record,
  settle,
  shownText,
} from '../../../test/index.js';
import './index.js';

const pair = (name, attributes = '', content = `${name} panel`) =>
  `<hx-tab slot="tab" panel="${name}" ${attributes}>${name}</hx-tab><hx-tab-panel name="${name}">${content}</hx-tab-panel>`;
const children = pair('Notes') + pair('Bills', 'disabled') + pair('Labs') + pair('Scans');
const tabs = (attributes = '', inner = children) =>
  `<hx-tabs label="Chart" ${attributes}>${inner}</hx-tabs>`;
const showing = (host) => shownText(part(host, 'panels'));
const items = 'hx-tab:not([disabled])';

describe('hx-tabs', () => {
  elementSuite({ tag: 'hx-tabs', markup: tabs() });
  navigationSuite({ markup: tabs(), items, axis: 'horizontal' });
  navigationSuite({ markup: tabs('orientation="vertical"'), items, axis: 'vertical' });

  it('shows the panel of the tab that is clicked or moved to', async () => {
    const host = await fixture(tabs());
    const events = record(document, 'hx-tab-change');
    const [, disabled, labs] = host.querySelectorAll('hx-tab');
    expect(showing(host)).to.equal('Notes panel');
    for (const tab of [disabled, labs, labs]) await click(tab);
    labs.focus();
    await press('ArrowRight');
    expect(showing(host)).to.equal('Scans panel');
    expect(detailsOf(events)).to.eql([
      { tabId: 'Labs', index: 2 },
      { tabId: 'Scans', index: 3 },
    ]);
  });

  it('matches `:state(inactive)` on each panel but the one that shows', async () => {
    const host = await fixture(tabs());
    await click(host.querySelector('[panel=Labs]'));
    const inactive = [...host.querySelectorAll(':state(inactive)')];
    expect(inactive.map(({ name }) => name)).to.eql(['Notes', 'Bills', 'Scans']);
  });

  it('waits for Enter with manual activation', async () => {
    const host = await fixture(tabs('activation="manual"'));
    host.firstChild.focus();
    await press('ArrowRight');
    expect(host.selectedIndex).to.equal(0);
    await press('Enter');
    expect(host.selectedIndex).to.equal(2);
  });

  it('shows a tab and panel that are added and selected in one task', async () => {
    const host = await fixture(tabs());
    const events = record(host, 'hx-tab-change');
    host.insertAdjacentHTML('beforeend', pair('Meds'));
    host.selectedIndex = 4;
    expect([showing(host), events]).to.eql(['Meds panel', []]);
  });

  it('ends the same when its children stream in', async () => {
    const host = await fixture(tabs('', ''));
    for (const child of [...mount(pair('A') + pair('B', 'selected') + pair('C')).children]) {
      host.append(child);
      await settle();
    }
    expect([showing(host), host.selectedIndex]).to.eql(['B panel', 1]);
  });

  it('keeps nested tabs apart', async () => {
    const host = await fixture(tabs('', pair('A', '', tabs()) + pair('B')));
    const inner = host.querySelector('hx-tabs');
    inner.firstChild.focus();
    await press('End');
    expect([host.selectedIndex, inner.selectedIndex]).to.eql([0, 3]);
  });

  it('shows the panel of the field that stops a submit', async () => {
    const form = await fixture(
      `<form>${tabs('', pair('A') + pair('B', '', '<input required>'))}</form>`,
    );
    form.requestSubmit();
    await settle();
    expect([form.firstChild.selectedIndex, hasFocus(form.querySelector('input'))]).to.eql([
      1,
      true,
    ]);
  });

  itInChromium('names the panel by its tab', async () => {
    await fixture(tabs());
    expect((await accessibleNodes('tabpanel')).map(({ name }) => name)).to.eql(['Notes']);
    expect((await accessibleNodes('tab')).map(({ selected }) => !!selected)).to.eql([
      true,
      false,
      false,
      false,
    ]);
  });

  itInChromium('marks the selected tab in forced colours', async () => {
    await prefer({ forcedColors: 'active' });
    const [first, , other] = (await fixture(tabs())).querySelectorAll('hx-tab');
    const line = (tab) => getComputedStyle(part(tab, 'tab'), '::after').borderBottomWidth;
    expect([line(first), line(other)]).to.eql(['3px', '0px']);
  });
});
