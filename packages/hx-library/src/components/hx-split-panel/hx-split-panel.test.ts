import {
  click,
  detailsOf,
  drag,
  elementSuite,
  expect,
  fixture,
  isShown,
  part,
  pointOf,
  press,
  record,
} from '../../../test/index.js';
import './index.js';

const markup = `<hx-split-panel min="20" max="80" snap="25 75" collapsible><div slot="start">Inbox</div><div slot="end">Message</div></hx-split-panel>`;

describe('hx-split-panel', () => {
  elementSuite({ tag: 'hx-split-panel', markup });

  it('moves by key within its limits, mirrored for right to left', async () => {
    const host = await fixture(markup);
    const events = record(document, 'hx-reposition');
    part(host, 'divider').focus();
    await press('ArrowRight', 'Shift+ArrowLeft', 'Home', 'ArrowLeft', 'End');
    host.dir = 'rtl';
    await press('ArrowRight');
    expect(detailsOf(events).map(({ position }) => position)).to.eql([51, 41, 20, 80, 79]);
  });

  it('follows a drag, and snaps', async () => {
    const host = await fixture(markup.replace('collapsible', ''));
    host.style.width = '424px';
    const [x, y] = pointOf(part(host, 'divider'));
    await drag([x, y], [x + 40, y]);
    expect([host.position, part(host, 'start').offsetWidth]).to.eql([60, 240]);
    await drag([x + 40, y], [x + 94, y]);
    expect(host.position).to.equal(75);
  });

  it('collapses out of reach, and comes back to where it was', async () => {
    const host = await fixture(markup);
    await click(part(host, 'collapse-button'));
    expect([host.collapsed, isShown(host.firstChild)]).to.eql(['start', false]);
    part(host, 'divider').focus();
    await press('Enter');
    expect([host.collapsed, host.position, isShown(host.firstChild)]).to.eql(['', 50, true]);
  });

  it('stays put while disabled', async () => {
    const host = await fixture(markup.replace('collapsible', 'disabled'));
    part(host, 'divider').focus();
    await press('End');
    expect(host.position).to.equal(50);
  });
});
