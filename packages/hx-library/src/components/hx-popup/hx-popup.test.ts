import {
  elementSuite,
  expect,
  fixture,
  isPlaced,
  part,
  press,
  record,
  until,
  withoutAnchorPositioning,
} from '../../../test/index.js';
import './index.js';

const popup = (attributes = '', size = 'width: 200px; height: 60px') =>
  `<hx-popup ${attributes}><button slot="anchor">Dose</button><div style="${size}">Due</div></hx-popup>`;
const box = (host) => part(host, 'popup').getBoundingClientRect();
const placed = async (markup) => {
  const host = await fixture(markup);
  await until(() => isPlaced(part(host, 'popup')));
  return host;
};

describe('hx-popup', () => {
  elementSuite({ tag: 'hx-popup', markup: popup(), exercise: (host) => (host.active = true) });

  it('finds its anchor by id, selector or element, and leaves Escape alone', async () => {
    const targets = [...'abc'].map((id) => `<p id="${id}" style="margin-top: 99px">${id}</p>`);
    const host = await fixture(popup('active') + targets.join(''));
    const [, a, b, c] = host.parentNode.children;
    for (const [anchor, target] of [
      ['a', a],
      ['p#b', b],
      [c, c],
    ]) {
      host.anchor = anchor;
      await host.reposition();
      await until(() => Math.abs(box(host).top - target.getBoundingClientRect().bottom) < 1.5);
    }
    const keys = record(window, 'keydown');
    await press('Escape');
    expect([host.active, keys[0].defaultPrevented]).to.eql([true, false]);
  });

  for (const path of ['CSS', 'script'])
    describe(`placed by ${path}`, () => {
      if (path === 'script') beforeEach(withoutAnchorPositioning);

      it('flips only when asked, and says where it went', async () => {
        const host = await placed(popup('active placement="top" shift'));
        const events = record(host, 'hx-reposition');
        expect(box(host).top).to.be.at.most(0);
        host.flip = true;
        await until(() => events.at(-1)?.detail.side === 'bottom');
      });

      it('shifts only when asked', async () => {
        const host = await placed(popup('active'));
        expect(box(host).left).to.be.below(0);
        host.shift = true;
        await until(() => box(host).left >= 0);
      });

      it('shrinks to the room that there is', async () => {
        const host = await placed(popup('active auto-size shift flip', 'height: 3000px'));
        const { bottom } = host.firstChild.getBoundingClientRect();
        await until(() => box(host).bottom <= innerHeight && box(host).top >= bottom - 1);
        expect(box(host).height).to.be.above(innerHeight / 2);
      });
    });
});
