import {
  countPixels,
  descendants,
  expect,
  isShown,
  itInChromium,
  mount,
  prefer,
  press,
  settle,
} from '../../test/index.js';
import '../components/hx-button/index.js';
import '../components/hx-checkbox/index.js';
import '../components/hx-list/index.js';
import '../components/hx-menu/index.js';
import '../components/hx-pagination/index.js';
import '../components/hx-radio-group/index.js';
import '../components/hx-rating/index.js';
import '../components/hx-select/index.js';
import '../components/hx-side-nav/index.js';
import '../components/hx-slider/index.js';
import '../components/hx-switch/index.js';
import '../components/hx-table/index.js';
import '../components/hx-text-input/index.js';
import '../components/hx-toggle-button/index.js';
import '../components/hx-tree-view/index.js';

/** What is left of a style in forced colours, where fills are flattened and shadows are dropped. */
function paint(style) {
  const line = (name) =>
    style[`${name}Style`] === 'none' ? '' : `${style[`${name}Width`]} ${style[`${name}Color`]}`;
  const fill = /^rgba|255, 255, 255/.test(style.backgroundColor) ? '' : style.backgroundColor;
  const lines = ['outline', 'borderTop', 'borderBottom', 'borderLeft'].map(line);
  const { fontWeight, visibility, opacity, translate, scale, marginLeft } = style;
  return [fill, ...lines, fontWeight, visibility, opacity, translate, scale, marginLeft].join();
}

const look = (box) =>
  descendants(box)
    .filter(isShown)
    .flatMap((element) =>
      ['', '::before', '::after']
        .map((pseudo) => getComputedStyle(element, pseudo))
        .filter(({ content }) => content !== 'none')
        .map(paint),
    );

async function draw(markup) {
  const box = mount(markup);
  await settle();
  return box;
}

// Each is drawn with and without what is in brackets.
const choices = [
  '<hx-checkbox [checked]>A</hx-checkbox>',
  '<hx-switch [checked]>A</hx-switch>',
  '<hx-radio-group [value="a"]><hx-radio value="a">A</hx-radio></hx-radio-group>',
  '<hx-toggle-button [pressed]>A</hx-toggle-button>',
  '<hx-menu><hx-menu-item type="checkbox" [checked]>A</hx-menu-item></hx-menu>',
  '<hx-list variant="interactive"><hx-list-item [selected]>A</hx-list-item></hx-list>',
  '<hx-tree-view selection="single"><hx-tree-item [selected]>A</hx-tree-item></hx-tree-view>',
  '<hx-side-nav><hx-nav-item href="#a" [active]>A</hx-nav-item></hx-side-nav>',
  '<hx-pagination total-pages="3" [current-page="2"]></hx-pagination>',
  '<hx-table><hx-tbody><hx-tr [selected]><hx-td><a href="#a">A</a></hx-td></hx-tr></hx-tbody></hx-table>',
];
const others = ['hx-button', 'hx-text-input', 'hx-select', 'hx-rating'].map(
  (tag) => `<${tag}></${tag}>`,
);
const on = (markup) => markup.replace(/[[\]]/g, '');
const off = (markup) => markup.replace(/\[.*\]/, '');
const tagOf = (markup) => /[\w-]+/.exec(markup)[0];

for (const forcedColors of ['none', 'active'])
  describe(`with forced colours ${forcedColors}`, () => {
    const forced = forcedColors === 'active';
    const test = forced ? itInChromium : it;
    if (forced) beforeEach(() => prefer({ forcedColors }));

    for (const markup of forced ? choices : [])
      test(`${tagOf(markup)} shows what is selected`, async () => {
        expect(look(await draw(on(markup)))).not.to.eql(look(await draw(off(markup))));
      });

    for (const markup of [...choices, ...others])
      test(`${tagOf(markup)} shows that it has focus`, async () => {
        const box = await draw(`<input><div>${on(markup)}</div>`);
        box.firstChild.focus();
        const before = look(box.lastChild);
        await press('Tab');
        expect(look(box.lastChild)).not.to.eql(before);
      });

    // The ring is on the thumb, whose style a script can't read.
    itInChromium('hx-slider shows that it has focus', async () => {
      const box = await draw(
        '<span tabindex="0"></span><hx-slider style="--hx-focus-ring-color: rgb(1, 2, 3)"></hx-slider>',
      );
      const ring = forced ? getComputedStyle(document.body).color : 'rgb(1, 2, 3)';
      const before = await countPixels(ring);
      box.firstChild.focus();
      await press('Tab');
      expect(await countPixels(ring)).to.be.above(before + 50);
    });
  });
