import { holdsSizeSuite } from '../../../test/suites/holds-size.js';
import { elementSuite, expect, fixture } from '../../../test/index.js';
import './index.js';

const markup = `<hx-visually-hidden focusable><a href="#main">Skip to content</a></hx-visually-hidden>`;

describe('hx-visually-hidden', () => {
  elementSuite({ tag: 'hx-visually-hidden', markup });
  holdsSizeSuite({ tag: 'hx-visually-hidden', markups: [markup] });

  it('shows only while it holds focus', async () => {
    const host = await fixture(markup);
    expect(host.offsetWidth).to.equal(1);
    host.firstChild.focus();
    expect(host.offsetWidth).to.be.above(50);
  });
});
