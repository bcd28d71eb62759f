import { holdsSizeSuite } from '../../../test/suites/holds-size.js';
import { elementSuite, expect, fixture, part, settle } from '../../../test/index.js';
import './index.js';

const markup = `<hx-text as="h2" variant="body-lg">Results</hx-text>`;

describe('hx-text', () => {
  elementSuite({ tag: 'hx-text', markup });
  holdsSizeSuite({
    tag: 'hx-text',
    markups: [markup, '<hx-text as="p" variant="caption">A</hx-text>', '<hx-text>A</hx-text>'],
  });

  it('is drawn as a known element only', async () => {
    const host = await fixture(markup);
    expect(part(host, 'text').localName).to.equal('h2');
    host.as = 'script';
    await settle();
    expect(part(host, 'text').localName).to.equal('span');
  });

  it('keeps to its lines', async () => {
    const words = 'word '.repeat(200);
    expect((await fixture(`<hx-text lines="2">${words}</hx-text>`)).offsetHeight).to.equal(48);
    expect((await fixture(`<hx-text truncate>${words}</hx-text>`)).offsetHeight).to.equal(24);
  });
});
