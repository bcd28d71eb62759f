import { holdsSizeSuite } from '../../../test/suites/holds-size.js';
import {
  elementSuite,
  expect,
  fixture,
  itInChromium,
  mount,
  part,
  prefer,
  settle,
  task,
  until,
} from '../../../test/index.js';
import './index.js';

const markup = `<hx-counter label="Visits" value="1200" prefix="~" duration="0"></hx-counter>`;

describe('hx-counter', () => {
  elementSuite({ tag: 'hx-counter', markup });
  holdsSizeSuite({
    tag: 'hx-counter',
    markups: [markup],
    sheets: ['styles/figure-before-upgrade.css'],
  });

  it('counts on screen, and tells screen readers only the end', async () => {
    const host = await fixture(markup);
    Object.assign(host, { duration: 600_000, value: 9000.125 });
    const count = await until(() => host.getAnimations()[0]);
    count.currentTime = 300_000;
    await until(() => /^~[2-8],\d{3}$/.test(part(host, 'value').textContent.trim()));
    expect(host.shadowRoot.querySelector('[role=status]').textContent).to.equal('~9,000.125');
    await settle();
    await until(() => part(host, 'value').textContent.trim() === '~9,000.125');
  });

  itInChromium('goes straight to the end for users who ask for less motion', async () => {
    await prefer({ reducedMotion: 'reduce' });
    const host = mount(
      '<hx-counter value="7" format="decimal" duration="600000"></hx-counter>',
    ).firstChild;
    await task();
    expect(part(host, 'value').textContent.trim()).to.equal('7.00');
  });
});
