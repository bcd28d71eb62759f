import { elementSuite, expect, fixture, mount } from '../../../test/index.js';
import './index.js';

const markup = `<hx-style-scope light-css="p { font-style: italic }"><p>In</p></hx-style-scope>`;

describe('hx-style-scope', () => {
  elementSuite({ tag: 'hx-style-scope', markup });

  const slanted = (box) =>
    [...box.querySelectorAll('p')].map((p) => getComputedStyle(p).fontStyle === 'italic');

  for (const css of [
    'p{X}',
    'b, :is(i, p){X}',
    '@media all { p {X} }',
    'b{} } i{} p{X}',
    ':scope{X}',
    '@keyframes a{} p:not([title=","]){X}',
  ])
    it(`keeps to its own content: ${css}`, async () => {
      const box = mount(
        `${markup}<hx-style-scope light-css="b{}"><p>Other</p></hx-style-scope><p>Out</p>`,
      );
      box.firstChild.lightCss = css.replace('X', 'font-style:italic');
      expect(slanted(box)).to.eql([true, false, false]);
    });

  it('takes its sheet with it', async () => {
    const host = await fixture(markup);
    const sheets = document.adoptedStyleSheets.length;
    const root = mount().attachShadow({ mode: 'open' });
    root.append(host);
    expect([document.adoptedStyleSheets.length, slanted(root)]).to.eql([sheets - 1, [true]]);
  });
});
