import { holdsSizeSuite } from '../../../test/suites/holds-size.js';
import { elementSuite, expect, fixture } from '../../../test/index.js';
import './index.js';

const row =
  '<hx-structured-list-row><span slot="label">Language</span><span>Spanish</span></hx-structured-list-row>';
const markup = `<hx-structured-list>${row}${row}</hx-structured-list>`;

describe('hx-structured-list', () => {
  elementSuite({ tag: 'hx-structured-list', markup });
  holdsSizeSuite({ tag: 'hx-structured-list', markups: [markup] });

  it('puts the value under the label where it is narrow', async () => {
    const host = await fixture(markup);
    const [label, value] = host.firstChild.children;
    expect(value.offsetTop).to.equal(label.offsetTop);
    host.parentNode.style.width = '260px';
    expect(value.offsetTop).to.be.above(label.offsetTop);
  });
});
