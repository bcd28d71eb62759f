import {
  elementSuite,
  expect,
  fixture,
  overlaySuite,
  part,
  press,
  record,
  typesOf,
} from '../../../test/index.js';
import './index.js';

const markup =
  '<hx-overflow-menu><hx-menu-item>Edit</hx-menu-item><button role="menuitem" value="bin">Delete</button></hx-overflow-menu>';
const opener = (host) => part(host, 'button');

describe('hx-overflow-menu', () => {
  elementSuite({ tag: 'hx-overflow-menu', markup, exercise: (host) => host.show() });
  overlaySuite({ tag: 'hx-overflow-menu', markup, opener, open: () => press('Space') });

  it('works a native button as an item', async () => {
    const host = await fixture(markup);
    const events = record(host, 'hx-show', 'hx-select', 'hx-hide');
    host.focus();
    await press('Enter', 'd', 'Enter');
    expect(typesOf(events)).to.eql(['hx-show', 'hx-select', 'hx-hide']);
    expect([events[1].detail.value, opener(host).ariaLabel]).to.eql(['bin', 'More actions']);
  });
});
