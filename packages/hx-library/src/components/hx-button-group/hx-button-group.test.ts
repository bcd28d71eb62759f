import { elementSuite, expect, fixture, internalsOf, part } from '../../../test/index.js';
import '../hx-button/index.js';
import './index.js';

const group = (attributes = '') =>
  `<hx-button-group label="Record" ${attributes}><hx-button>A</hx-button><hx-button>B</hx-button></hx-button-group>`;
const corners = ({ children }) =>
  [...children].map((one) => getComputedStyle(part(one, 'button')).borderTopLeftRadius);

describe('hx-button-group', () => {
  elementSuite({ tag: 'hx-button-group', markup: group() });

  it('is a named group that rounds only its outer corners, in either direction', async () => {
    const element = await fixture(group());
    expect(internalsOf(element)).to.include({ role: 'group', ariaLabel: 'Record' });
    expect(corners(element)).to.eql(['8px', '0px']);
    expect(corners(await fixture(group('dir="rtl"')))).to.eql(['0px', '8px']);
  });

  it('gives its size to its buttons', async () => {
    const large = await fixture('<hx-button hx-size="lg">A</hx-button>');
    const { firstChild } = await fixture(group('hx-size="lg"'));
    expect(firstChild.offsetHeight).to.equal(large.offsetHeight);
  });
});
