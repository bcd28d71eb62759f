import { holdsSizeSuite } from '../../../test/suites/holds-size.js';
import { elementSuite, expect, fixture, part, shownText } from '../../../test/index.js';
import './index.js';

const markup = `<hx-stat label="Weight" value="71.40" unit="kg" trend="down"></hx-stat>`;

describe('hx-stat', () => {
  elementSuite({ tag: 'hx-stat', markup });
  holdsSizeSuite({
    tag: 'hx-stat',
    markups: [markup, '<hx-stat label="A" value="1" hx-size="lg"></hx-stat>'],
    sheets: ['styles/figure-before-upgrade.css'],
  });

  it('shows the figure as given, and names the trend', async () => {
    const host = await fixture(markup);
    expect([shownText(host), part(host, 'trend').getAttribute('aria-label')]).to.eql([
      'Weight 71.40 kg',
      'Falling',
    ]);
  });
});
