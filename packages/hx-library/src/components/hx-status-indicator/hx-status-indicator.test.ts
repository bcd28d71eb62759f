import { holdsSizeSuite } from '../../../test/suites/holds-size.js';
import { elementSuite, expect, fixture, part, settle } from '../../../test/index.js';
import './index.js';

const markup = `<hx-status-indicator status="busy"></hx-status-indicator>`;

describe('hx-status-indicator', () => {
  elementSuite({ tag: 'hx-status-indicator', markup });
  holdsSizeSuite({ tag: 'hx-status-indicator', markups: [markup] });

  it('has a name and a shape for each status', async () => {
    const host = await fixture(markup);
    const [names, shapes] = [new Set(), new Set()];
    for (const status of ['unknown', 'online', 'offline', 'away', 'busy']) {
      host.status = status;
      await settle();
      names.add(part(host, 'indicator').getAttribute('aria-label'));
      shapes.add(host.shadowRoot.querySelector('path').getAttribute('d'));
    }
    expect([names.size, shapes.size]).to.eql([5, 5]);
  });
});
