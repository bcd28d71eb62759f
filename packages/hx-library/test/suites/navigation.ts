import { expect } from 'chai';
import { mount, settle } from '../fixture.js';
import { hasFocus, press } from '../user.js';

/**
 * Arrow keys within a widget that is one tab stop.
 *
 * - `markup`: the widget, with at least three items that can take focus.
 * - `items`: a selector for those items, or a function from the widget to them.
 * - `axis`: `horizontal`, `vertical` or `both`.
 * - `wraps: false`, `ends: false`: it stops at its ends; it has no Home and End.
 */
export function navigationSuite({ markup, items: find, axis, wraps = true, ends = true }) {
  async function enter(dir = 'ltr') {
    const box = mount(`<input><div dir="${dir}">${markup}</div><input>`);
    await settle();
    const widget = box.children[1].firstElementChild;
    const items = typeof find === 'string' ? [...widget.querySelectorAll(find)] : find(widget);
    box.firstElementChild.focus();
    await press('Tab');
    /** Presses each key, and gives the index that focus is on after each. */
    const walk = async (...keys) => {
      const visited = [];
      for (const key of keys) {
        await press(key);
        visited.push(items.findLastIndex(hasFocus));
      }
      return visited;
    };
    expect(items.findLastIndex(hasFocus), 'the first tab stop').to.equal(0);
    return { box, walk, last: items.length - 1 };
  }

  const pairs = [
    ...(axis === 'vertical' ? [] : [['ArrowRight', 'ArrowLeft']]),
    ...(axis === 'horizontal' ? [] : [['ArrowDown', 'ArrowUp']]),
  ];

  describe('by keyboard', () => {
    for (const [next, previous] of pairs)
      it(`moves with ${next} and ${previous}`, async () => {
        const { walk, last } = await enter();
        expect(await walk(next, next, previous, previous)).to.eql([1, 2, 1, 0]);
        expect(await walk(previous, next)).to.eql(wraps ? [last, 0] : [0, 1]);
      });

    if (axis !== 'vertical')
      it('is mirrored under dir="rtl"', async () => {
        const { walk } = await enter('rtl');
        expect(await walk('ArrowLeft', 'ArrowLeft', 'ArrowRight')).to.eql([1, 2, 1]);
      });

    if (ends)
      it('goes to its ends with End and Home', async () => {
        const { walk, last } = await enter();
        expect(await walk('End', 'Home')).to.eql([last, 0]);
      });

    it('is one tab stop', async () => {
      const { box, walk } = await enter();
      expect(await walk(pairs[0][0], 'Shift+Tab')).to.eql([1, -1]);
      expect(hasFocus(box.firstElementChild)).to.equal(true);
      await press('Tab');
      expect(await walk('Tab')).to.eql([-1]);
    });

    it('leaves a key with Control alone', async () => {
      const { walk } = await enter();
      expect(await walk(`Control+${pairs[0][0]}`)).to.eql([0]);
    });
  });
}
