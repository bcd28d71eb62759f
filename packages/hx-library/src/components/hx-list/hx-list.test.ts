import { holdsSizeSuite } from '../../../test/suites/holds-size.js';
import {
  accessibleNodes,
  click,
  detailsOf,
  elementSuite,
  expect,
  fixture,
  itInChromium,
  navigationSuite,
  press,
  record,
} from '../../../test/index.js';
import './index.js';

const items = [...'abcd']
  .map(
    (value) =>
      `<hx-list-item value="${value}"${value === 'b' ? ' disabled' : ''}>Ward ${value}</hx-list-item>`,
  )
  .join('');
const markup = `<hx-list variant="interactive" label="Wards">${items}</hx-list>`;

describe('hx-list', () => {
  elementSuite({ tag: 'hx-list', markup });
  holdsSizeSuite({
    tag: 'hx-list',
    markups: [markup, `<hx-list variant="bulleted">${items}</hx-list>`],
  });

  navigationSuite({ markup, items: 'hx-list-item:not([disabled])', axis: 'vertical' });

  it('selects by click or key, but not a disabled item', async () => {
    const host = await fixture(markup);
    const events = record(document, 'hx-select');
    await click(host.children[1]);
    await click(host.children[0]);
    await press('ArrowDown', 'Space');
    expect(detailsOf(events).map(({ value }) => value)).to.eql(['a', 'c']);
    expect([...host.children].map(({ selected }) => selected)).to.eql([false, false, true, false]);
  });

  itInChromium('has the roles of its variant', async () => {
    const host = await fixture(markup);
    expect(await accessibleNodes('option')).to.have.length(4);
    host.variant = 'numbered';
    host.firstChild.href = '#a';
    expect(await accessibleNodes('listitem')).to.have.length(4);
    expect(await accessibleNodes('link')).to.have.length(1);
  });
});
