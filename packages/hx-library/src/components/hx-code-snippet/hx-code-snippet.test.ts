import { holdsSizeSuite } from '../../../test/suites/holds-size.js';
import {
  click,
  detailsOf,
  elementSuite,
  expect,
  fixture,
  isShown,
  part,
  record,
  settle,
  shownText,
  stub,
  until,
} from '../../../test/index.js';
import './index.js';

const markup = `<hx-code-snippet language="html">&lt;b>Hi&lt;/b></hx-code-snippet>`;

describe('hx-code-snippet', () => {
  elementSuite({ tag: 'hx-code-snippet', markup });
  holdsSizeSuite({ tag: 'hx-code-snippet', markups: [markup] });

  const long =
    '<hx-code-snippet max-lines="2" line-numbers>\n    a\n      b\n    c\n  </hx-code-snippet>';

  it('shows markup as text, and follows changes', async () => {
    const host = await fixture(markup);
    expect(shownText(part(host, 'code'))).to.equal('<b>Hi</b>');
    host.firstChild.data = 'new';
    await settle();
    expect(shownText(part(host, 'code'))).to.equal('new');
  });

  it("keeps a highlighter's markup", async () => {
    const host = await fixture('<hx-code-snippet><b>let</b> a</hx-code-snippet>');
    expect(isShown(host.firstChild)).to.equal(true);
  });

  it('copies all the lines, without numbers or the shared indent', async () => {
    const copied = [];
    stub(navigator, 'clipboard', { writeText: async (text) => copied.push(text) });
    const host = await fixture(long);
    const events = record(document, 'hx-copy');
    await click(part(host, 'copy-button'));
    await until(() => events.length);
    expect([copied, detailsOf(events)]).to.eql([['a\n  b\nc'], [{ text: 'a\n  b\nc' }]]);
  });

  it('shows the rest on request', async () => {
    const host = await fixture(long);
    expect(shownText(part(host, 'code'))).to.equal('a b');
    await click(part(host, 'expand-button'));
    expect(shownText(part(host, 'code'))).to.equal('a b c');
  });

  it('is a tab stop only while it scrolls', async () => {
    const host = await fixture(markup);
    const scroller = part(host, 'code').parentNode;
    expect(scroller.hasAttribute('tabindex')).to.equal(false);
    host.textContent = 'x'.repeat(400);
    await until(() => scroller.getAttribute('tabindex') === '0');
  });
});
