import { holdsSizeSuite } from '../../../test/suites/holds-size.js';
import { elementSuite, expect, fixture, settle } from '../../../test/index.js';
import './index.js';

const box = (element) => element.getBoundingClientRect();
const markup = `<hx-grid columns="3"><hx-grid-item span="2">A</hx-grid-item><div>B</div><div>C</div></hx-grid>`;

describe('hx-grid', () => {
  elementSuite({ tag: 'hx-grid', markup });
  holdsSizeSuite({
    tag: 'hx-grid',
    markups: [markup],
    sheets: ['styles/layout-before-upgrade.css', 'components/hx-grid/hx-grid.light.css'],
  });

  const tracks = (host) => getComputedStyle(host).gridTemplateColumns.split(' ').length;

  it('places items by span, column and row', async () => {
    const host = await fixture(markup);
    const [wide, narrow] = host.children;
    expect(box(wide).width).to.be.closeTo(2 * box(narrow).width + 16, 0.5);
    Object.assign(wide, { span: undefined, column: '1 / -1', row: '2' });
    await settle();
    expect([wide.offsetWidth, box(wide).top > box(narrow).top]).to.eql([host.offsetWidth, true]);
  });

  it('fits as many columns as there is room for, up to `columns`', async () => {
    const host = await fixture(
      '<hx-grid columns="3" min-column-width="150" column-gap="sm"><i></i></hx-grid>',
    );
    for (const [width, count] of [
      [700, 3],
      [320, 2],
      [100, 1],
    ]) {
      host.parentNode.style.width = `${width}px`;
      expect([tracks(host), host.scrollWidth]).to.eql([count, width]);
    }
  });

  it('takes a list of tracks, and no other CSS with it', async () => {
    const host = await fixture('<hx-grid columns="2fr 1fr"></hx-grid>');
    expect(tracks(host)).to.equal(2);
    host.columns = '1fr 1fr; display: none';
    await settle();
    expect([tracks(host), getComputedStyle(host).display]).to.eql([1, 'grid']);
  });
});
