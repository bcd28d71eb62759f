import { holdsSizeSuite } from '../../../test/suites/holds-size.js';
import { elementSuite, expect, fixture, part } from '../../../test/index.js';
import './index.js';

const markup = `<hx-progress-ring label="Doses" value="3" max="4">3 of 4</hx-progress-ring>`;

describe('hx-progress-ring', () => {
  elementSuite({ tag: 'hx-progress-ring', markup });
  holdsSizeSuite({
    tag: 'hx-progress-ring',
    markups: [markup, '<hx-progress-ring hx-size="lg"></hx-progress-ring>'],
  });

  it('draws its share with no style attribute, which a policy would block', async () => {
    const host = await fixture(markup);
    expect(host.shadowRoot.querySelector('.arc').getAttribute('stroke-dasharray')).to.equal(
      '75 100',
    );
    expect([
      part(host, 'ring').getAttribute('aria-valuenow'),
      host.shadowRoot.querySelector('[style]'),
    ]).to.eql(['75', null]);
  });

  it('has no value while it is indeterminate', async () => {
    const host = await fixture('<hx-progress-ring></hx-progress-ring>');
    expect(part(host, 'ring').hasAttribute('aria-valuenow')).to.equal(false);
  });
});
