import { holdsSizeSuite } from '../../../test/suites/holds-size.js';
import { elementSuite, expect, mount, settle } from '../../../test/index.js';
import './index.js';

const markup = `<hx-prose><h2>Scan</h2><div><p>Read <a href="#a">this</a>.</p></div></hx-prose>`;

describe('hx-prose', () => {
  elementSuite({ tag: 'hx-prose', markup });
  holdsSizeSuite({ tag: 'hx-prose', markups: [markup] });

  it('styles content at any depth, also in a shadow root, and nothing outside', async () => {
    const root = mount().attachShadow({ mode: 'open' });
    root.innerHTML =
      '<hx-prose max-width="200"><div><blockquote>A</blockquote></div></hx-prose><blockquote>B</blockquote>';
    await settle();
    const lines = [...root.querySelectorAll('blockquote')].map(
      (quote) => getComputedStyle(quote).borderLeftWidth,
    );
    expect([lines, root.firstChild.offsetWidth]).to.eql([['4px', '0px'], 200]);
  });
});
