import { holdsSizeSuite } from '../../../test/suites/holds-size.js';
import {
  click,
  detailsOf,
  drag,
  elementSuite,
  expect,
  fixture,
  hasFocus,
  holdTimers,
  isShown,
  itInChromium,
  part,
  pointOf,
  prefer,
  press,
  record,
  settle,
  until,
} from '../../../test/index.js';
import './index.js';

const carousel = (attributes = '') =>
  `<hx-carousel label="Tips" ${attributes}>${'<hx-carousel-item><p><button>Read</button></p></hx-carousel-item>'.repeat(3)}</hx-carousel>`;
const markup = carousel();

describe('hx-carousel', () => {
  elementSuite({ tag: 'hx-carousel', markup });
  holdsSizeSuite({ tag: 'hx-carousel', markups: [markup] });

  const button = (host, name) => host.shadowRoot.querySelector(`[aria-label^="${name}"]`);
  const inView = (host, index) =>
    until(
      () =>
        Math.abs(host.children[index].getBoundingClientRect().x - host.getBoundingClientRect().x) <
        2,
    );

  it('moves by button and key, and stops at its ends', async () => {
    const host = await fixture(markup);
    const events = record(document, 'hx-slide-change');
    await click(button(host, 'Previous'));
    await click(button(host, 'Next'));
    await inView(host, 1);
    part(host, 'track').focus();
    await press('End', 'ArrowRight');
    await inView(host, 2);
    expect(detailsOf(events)).to.eql(
      [1, 2].map((index) => ({ index, slide: host.children[index] })),
    );
  });

  it('loops, also right to left', async () => {
    const host = await fixture(carousel('loop dir="rtl"'));
    host.previous();
    await inView(host, 2);
    host.next();
    expect(host.index).to.equal(0);
  });

  it('keeps slides that are out of view out of reach', async () => {
    const host = await fixture(carousel('slides-per-page="2"'));
    const reachable = [...host.querySelectorAll('button')].map(
      (one) => (one.focus(), hasFocus(one)),
    );
    expect(reachable).to.eql([true, true, false]);
  });

  it('follows a swipe and a drag', async () => {
    const host = await fixture(carousel('mouse-dragging'));
    part(host, 'track').scrollTo({ left: 9999, behavior: 'instant' });
    await until(() => host.index === 2);
    const [x, y] = pointOf(part(host, 'track'));
    await drag([x, y], [x + 100, y]);
    expect(host.index).to.equal(1);
  });

  it('plays until it has focus, and again when asked', async () => {
    const timeUp = holdTimers(1000);
    const host = await fixture(carousel('autoplay style="margin-top: 50px"'));
    await timeUp();
    await inView(host, 1);
    part(host, 'track').focus();
    await settle();
    await timeUp();
    expect(host.index).to.equal(1);
    button(host, 'Play').focus();
    await press('Enter');
    await timeUp();
    expect([host.index, isShown(button(host, 'Pause'))]).to.eql([2, true]);
  });

  itInChromium("doesn't play for users who ask for less motion", async () => {
    await prefer({ reducedMotion: 'reduce' });
    expect(isShown(button(await fixture(carousel('autoplay')), 'Play'))).to.equal(true);
  });
});
