import {
  click,
  elementSuite,
  expect,
  fixture,
  hasFocus,
  part,
  settle,
  shownText,
} from '../../../test/index.js';
import './index.js';

const trail = (attributes = '', names = ['Home', 'Care', 'Heart', 'Tests', 'Echo']) =>
  `<hx-breadcrumb ${attributes}>${names.map((name) => `<hx-breadcrumb-item href="/${name}">${name}</hx-breadcrumb-item>`).join('')}</hx-breadcrumb>`;
const current = (host) =>
  [...host.children]
    .filter(({ control }) => control.ariaCurrent)
    .map(({ textContent }) => textContent);
const published = () => [...document.querySelectorAll('[type="application/ld+json"]')];

describe('hx-breadcrumb', () => {
  elementSuite({ tag: 'hx-breadcrumb', markup: trail('max-items="3" json-ld') });

  it('marks the last item as current, unless another is', async () => {
    const host = await fixture(trail());
    host.lastChild.remove();
    await settle();
    expect(current(host)).to.eql(['Tests']);
    host.children[1].current = true;
    await settle();
    expect(current(host)).to.eql(['Care']);
  });

  it('folds beyond max-items, and unfolds with focus on the first that was hidden', async () => {
    const host = await fixture(trail('max-items="3"'));
    expect(shownText(host)).to.equal('Home … Tests Echo');
    await click(part(host.children[1], 'expand-button'));
    expect([shownText(host), hasFocus(host.children[1])]).to.eql([
      'Home Care Heart Tests Echo',
      true,
    ]);
  });

  it('wraps in a narrow container', async () => {
    expect((await fixture(trail('style="width: 150px"'))).scrollWidth).to.equal(150);
  });

  it('publishes its path as JSON-LD while it is on the page', async () => {
    const host = await fixture(trail('json-ld', ['Home', 'Care']));
    host.lastChild.textContent = '</script>';
    await settle();
    const [{ text }, ...others] = published();
    expect([text.includes('<'), others]).to.eql([false, []]);
    expect(JSON.parse(text).itemListElement[1]).to.eql({
      '@type': 'ListItem',
      position: 2,
      name: '</script>',
      item: `${location.origin}/Care`,
    });
    host.remove();
    expect(published()).to.eql([]);
  });
});
