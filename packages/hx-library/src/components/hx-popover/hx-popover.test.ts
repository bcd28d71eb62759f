import {
  click,
  elementSuite,
  expect,
  fixture,
  hasFocus,
  holdTimers,
  hover,
  overlaySuite,
  part,
  pointOf,
  press,
  record,
  resize,
  settle,
  typesOf,
  until,
  withoutAnchorPositioning,
} from '../../../test/index.js';
import '../hx-button/index.js';
import '../hx-text-input/index.js';
import './index.js';

const popover = (attributes = '', content = '<p>Take with food.</p><a href="#more">More</a>') =>
  `<hx-popover ${attributes}><hx-button slot="anchor">Advice</hx-button>${content}</hx-popover>`;
const opener = (host) => host.firstElementChild;
const centred = (inner) => `<div style="position: fixed; top: 40%; left: 40%">${inner}</div>`;

describe('hx-popover', () => {
  elementSuite({ tag: 'hx-popover', markup: popover('arrow'), exercise: (host) => host.show() });
  overlaySuite({ tag: 'hx-popover', markup: popover('arrow'), opener, open: () => press('Enter') });

  it('takes focus on a click, tells its anchor, and sends events that stay on it', async () => {
    const host = await fixture(popover());
    const types = ['hx-show', 'hx-after-show', 'hx-hide', 'hx-after-hide'];
    const [own, outer] = [record(host, ...types), record(host.parentElement, ...types)];
    await click(opener(host));
    expect(hasFocus(host.querySelector('a'))).to.equal(true);
    expect(opener(host).control.ariaExpanded).to.equal('true');
    expect(part(host, 'panel').ariaLabel).to.equal('Advice');
    await until(() => own.length === 2);
    await click(opener(host));
    await until(() => own.length === 4);
    expect([typesOf(own), outer]).to.eql([types, []]);
  });

  it('stays while the pointer is on it, and goes when it leaves', async () => {
    const timeUp = holdTimers(300);
    const host = await fixture(popover('trigger="hover"'));
    await hover(opener(host));
    await hover(part(host, 'body'));
    await timeUp();
    expect(host.open).to.equal(true);
    await hover([innerWidth - 5, 5]);
    await timeUp();
    expect(host.open).to.equal(false);
  });

  it('opens on focus, and does not reopen when Escape gives focus back', async () => {
    const host = await fixture(popover('trigger="focus"', '<input aria-label="Note">'));
    opener(host).focus();
    await settle();
    await press('Tab');
    expect(hasFocus(host.querySelector('input'))).to.equal(true);
    await press('Escape');
    expect([host.open, hasFocus(opener(host))]).to.eql([false, true]);
  });

  it('is reached by Tab from a field that anchors it', async () => {
    const host = await fixture(`<hx-popover trigger="focus" label="Help">
      <hx-text-input slot="anchor" label="Code"></hx-text-input><button>Look up</button></hx-popover><input>`);
    opener(host).focus();
    await settle();
    await press('Tab');
    expect(hasFocus(host.lastChild)).to.equal(true);
    await press('Tab');
    expect([host.open, hasFocus(host.nextSibling)]).to.eql([false, true]);
  });

  it('ignores clicks when manual', async () => {
    const host = await fixture(popover('trigger="manual" open'));
    await click(opener(host));
    await click([innerWidth - 5, 5]);
    expect(host.open).to.equal(true);
  });

  it('closes innermost first when nested', async () => {
    const outer = await fixture(popover('', popover()));
    const inner = outer.querySelector('hx-popover');
    await click(opener(outer));
    await press('Enter');
    await press('Escape');
    expect([outer.open, inner.open]).to.eql([true, false]);
    await press('Escape');
    expect(outer.open).to.equal(false);
  });

  for (const path of ['CSS', 'script'])
    describe(`placed by ${path}`, () => {
      if (path === 'script') beforeEach(withoutAnchorPositioning);

      for (const [attributes, gaps] of [
        ['placement="bottom-start"', (a, p) => [p.top - a.bottom - 8, p.left - a.left]],
        ['placement="top-end"', (a, p) => [a.top - p.bottom - 8, p.right - a.right]],
        ['placement="end-start"', (a, p) => [p.left - a.right - 8, p.top - a.top]],
        ['placement="end-end" dir="rtl"', (a, p) => [a.left - p.right - 8, p.bottom - a.bottom]],
        ['placement="top-start" dir="rtl"', (a, p) => [a.top - p.bottom - 8, p.right - a.right]],
        ['placement="bottom-start" skidding="10"', (a, p) => [p.left - a.left - 10]],
        ['placement="bottom-end" skidding="10"', (a, p) => [p.right - a.right - 10]],
      ])
        it(`sits at ${attributes}`, async () => {
          const host = (await fixture(centred(popover(`open ${attributes}`)))).firstChild;
          const boxes = () =>
            [opener(host), part(host, 'panel')].map((one) => one.getBoundingClientRect());
          await until(() => gaps(...boxes()).every((gap) => Math.abs(gap) < 1.5));
        });

      it('goes below its anchor when there is room at neither side', async () => {
        await resize(320);
        const host = (
          await fixture(centred(popover('open placement="end"', 'Take it with food, twice a day.')))
        ).firstChild;
        const { bottom } = opener(host).getBoundingClientRect();
        await until(() => part(host, 'panel').getBoundingClientRect().top >= bottom);
      });

      it('points its arrow at the anchor after a flip', async () => {
        const host = await fixture(popover('open arrow placement="top"'));
        const arrow = part(host, 'arrow');
        await until(() => Math.abs(pointOf(arrow)[0] - pointOf(opener(host))[0]) < 2);
        expect(arrow.dataset.side).to.equal('bottom');
      });
    });
});
