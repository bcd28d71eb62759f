import {
  click,
  elementSuite,
  expect,
  fixture,
  overlaySuite,
  part,
  press,
  record,
  shownText,
  typesOf,
} from '../../../test/index.js';
import './index.js';

const markup = `<hx-split-button label="Sign">
  <hx-menu-item slot="menu" value="draft">Save draft</hx-menu-item></hx-split-button>`;
const opener = (host) => part(host, 'trigger');

describe('hx-split-button', () => {
  elementSuite({ tag: 'hx-split-button', markup, exercise: (host) => host.show() });
  overlaySuite({ tag: 'hx-split-button', markup, opener, open: () => press('ArrowDown') });

  it('draws its two halves side by side, at the height of a button', async () => {
    const host = await fixture(markup);
    const [main, other] = [part(host, 'button'), opener(host)].map((half) =>
      half.getBoundingClientRect(),
    );
    expect([other.left - main.right, other.top - main.top, host.offsetHeight]).to.eql([0, 0, 44]);
  });

  it('tells the main action from a choice in the menu', async () => {
    const host = await fixture(markup);
    const events = record(document, 'hx-click', 'hx-select');
    expect(shownText(host)).to.equal('Sign');
    host.focus();
    await press('Enter', 'Tab', 'Enter', 'Enter');
    host.disabled = true;
    await click(part(host, 'button'));
    expect(typesOf(events)).to.eql(['hx-click', 'hx-select']);
    expect(events[1].detail).to.include({ value: 'draft', label: 'Save draft' });
  });
});
