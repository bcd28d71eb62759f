import { holdsSizeSuite } from '../../../test/suites/holds-size.js';
import { elementSuite, expect, fixture } from '../../../test/index.js';
import './index.js';

const box = (element) => element.getBoundingClientRect();
const markup = `<hx-stack gap="lg"><div>A</div><div>B</div></hx-stack>`;

describe('hx-stack', () => {
  elementSuite({ tag: 'hx-stack', markup });
  holdsSizeSuite({
    tag: 'hx-stack',
    markups: [markup, '<hx-stack direction="horizontal"><p>A</p><p>B</p></hx-stack>'],
    sheets: ['styles/layout-before-upgrade.css', 'components/hx-stack/hx-stack.light.css'],
  });

  it('spaces its children, and takes the default for a gap that it does not know', async () => {
    const host = await fixture(markup);
    const gap = () => box(host.lastChild).top - box(host.firstChild).bottom;
    for (const [name, pixels] of [
      ['lg', 24],
      [' XS ', 4],
      ['huge', 16],
      ['none', 0],
    ]) {
      host.setAttribute('gap', name);
      expect(gap(), name).to.be.closeTo(pixels, 0.1);
    }
  });

  it('follows its properties, and leaves the alignment of text alone', async () => {
    const host = await fixture(markup);
    Object.assign(host, { direction: 'horizontal', justify: 'between', align: 'center' });
    expect(box(host.lastChild).right).to.be.closeTo(box(host).right, 0.1);
    expect(getComputedStyle(host.firstChild).textAlign).to.equal('start');
  });
});
