import {
  consoleMessages,
  elementSuite,
  expect,
  fixture,
  frame,
  mount,
  stub,
} from '../../../test/index.js';
import { registerIconLibrary, setBasePath, unregisterIconLibrary } from './index.js';

const files = '/packages/hx-icons/dist';
const file = (text) => URL.createObjectURL(new Blob([text]));
const svg = (inside, attributes = 'viewBox="0 0 8 8"') =>
  file(`<svg xmlns="http://www.w3.org/2000/svg" ${attributes}>${inside}</svg>`);
const inside = (icon, selector) => icon.shadowRoot.querySelector(selector);

async function drawn(icon) {
  await icon.updateComplete;
  return inside(icon, 'path')?.getAttribute('d');
}

describe('hx-icon', () => {
  elementSuite({ tag: 'hx-icon', markup: '<hx-icon name="check" label="Done"></hx-icon>' });

  let logged;
  beforeEach(() => {
    logged = consoleMessages();
    // An icon gives its library a second to be registered.
    const { setTimeout } = window;
    stub(window, 'setTimeout', (run, delay) => setTimeout(run, delay === 1000 ? 0 : delay));
    setBasePath(`${files}/svg`);
  });
  afterEach(() => {
    for (const name of ['ward', 'default']) unregisterIconLibrary(name);
  });

  it('draws a built-in glyph with no file to fetch', async () => {
    setBasePath('/nowhere');
    expect(await drawn(await fixture('<hx-icon name="check"></hx-icon>'))).to.match(/^M20 6/);
  });

  it('fetches other names, and paints them in the colour of the text', async () => {
    const icon = await fixture('<hx-icon name="pill" style="color: rgb(1, 2, 3)"></hx-icon>');
    await drawn(icon);
    expect(getComputedStyle(inside(icon, 'path'))).to.include({
      stroke: 'rgb(1, 2, 3)',
      fill: 'none',
    });
    icon.name = 'health-lungs';
    await drawn(icon);
    expect(getComputedStyle(inside(icon, 'path'))).to.include({
      stroke: 'none',
      fill: 'rgb(1, 2, 3)',
    });
  });

  it('is an image only when it has a label', async () => {
    const icon = await fixture('<hx-icon name="x"></hx-icon>');
    expect(inside(icon, '[role]')).to.equal(null);
    expect(inside(icon, 'svg').getAttribute('aria-hidden')).to.equal('true');
    icon.label = 'Refused';
    await icon.updateComplete;
    expect(inside(icon, '[role=img]').getAttribute('aria-label')).to.equal('Refused');
  });

  it('has its size before there is anything to draw', async () => {
    const icon = await fixture('<hx-icon hx-size="xl" style="font-size: 20px"></hx-icon>');
    expect([icon.offsetWidth, icon.offsetHeight]).to.eql([40, 40]);
  });

  it('draws a symbol of a sprite', async () => {
    const icon = await fixture(`<hx-icon name="x" sprite-url="${files}/sprite.svg"></hx-icon>`);
    expect(await drawn(icon)).to.match(/^M18 6/);
    expect(inside(icon, 'svg').viewBox.baseVal.width).to.equal(24);
  });

  it('keeps the paint of a file, and scales one that has no view box', async () => {
    const src = svg('<path d="M0 0h4" style="fill: red"/>', 'width="4px" height="2px"');
    const icon = await fixture(`<hx-icon src="${src}"></hx-icon>`);
    await drawn(icon);
    expect(getComputedStyle(inside(icon, 'path')).fill).to.equal('rgb(255, 0, 0)');
    expect(inside(icon, 'svg').getAttribute('viewBox')).to.equal('0 0 4 2');
  });

  it('copies nothing from a file that could run or fetch', async () => {
    const src = svg(
      `<script>window.ran = true</script><style>@import '/a.css';</style>
      <a href="javascript:window.ran = true"><rect/></a><image href="/a.png"/>
      <foreignObject><img xmlns="http://www.w3.org/1999/xhtml" src="/a" onerror="ran = true"/></foreignObject>
      <use href="/a.svg#a"><set attributeName="href" to="/a.svg#a"/></use><use href="#a"/>
      <path id="a" d="M0 0" onclick="ran = true" fill="url(/a.svg#a)" mask="\\75rl(/a)" style="stroke: URL(/a)"/>`,
      'onload="window.ran = true"',
    );
    const icon = await fixture(`<hx-icon src="${src}"></hx-icon>`);
    await drawn(icon);
    const copied = [...icon.shadowRoot.querySelectorAll('svg, svg *')].map((element) =>
      [element.localName, ...element.getAttributeNames()].join(' '),
    );
    expect(copied).to.eql(['svg aria-hidden', 'use', 'use href', 'path id d']);
    expect(window.ran).to.equal(undefined);
  });

  it('follows a library that is registered late, or while it is out of the page', async () => {
    const icon = mount('<hx-icon library="ward" name="bed"></hx-icon>').firstChild;
    await icon.updateComplete;
    registerIconLibrary('ward', { resolver: () => ({ path: 'M1 1' }) });
    expect(await drawn(icon)).to.equal('M1 1');
    const { parentNode } = icon;
    icon.remove();
    registerIconLibrary('ward', { resolver: () => svg('<path d="M2 2"/>') });
    parentNode.append(icon);
    expect(await drawn(icon)).to.equal('M2 2');
    expect(logged).to.eql(['hx-icon: No icon library "ward" is registered.']);
  });

  it('asks a default library first, and falls back to its own glyphs', async () => {
    registerIconLibrary('default', { resolver: (name) => ({ x: { path: 'M1 1' } })[name] });
    expect(await drawn(await fixture('<hx-icon name="x"></hx-icon>'))).to.equal('M1 1');
    expect(await drawn(await fixture('<hx-icon name="check"></hx-icon>'))).to.match(/^M20 6/);
  });

  it('shows neither the previous icon nor a late answer for it', async () => {
    let answer;
    const slow = new Promise((resolve) => (answer = resolve));
    registerIconLibrary('ward', { resolver: (name) => (name === 'slow' ? slow : { path: name }) });
    const icon = await fixture('<hx-icon library="ward" name="M1 1"></hx-icon>');
    icon.name = 'slow';
    await frame();
    expect(inside(icon, 'path')).to.equal(null);
    icon.name = 'M2 2';
    await drawn(icon);
    answer({ path: 'M3 3' });
    await frame();
    expect(await drawn(icon)).to.equal('M2 2');
  });

  const failures = [
    [{ name: 'absent' }, /absent\.svg could not be loaded \(status 404\).*setBasePath/],
    [{ src: file('<p>Sign in</p>') }, /is not an SVG file/],
    [{ src: svg('<path>') }, /is not an SVG file/],
    [{ name: 'absent', spriteUrl: `${files}/sprite.svg` }, /has no symbol "absent"/],
    [{ name: 'bed', library: 'ward' }, /"ward" has no icon "bed"/],
    [{ name: 'bed', library: 'absent' }, /No icon library "absent"/],
  ];
  for (const [properties, cause] of failures) {
    it(`sends hx-error from each icon, and logs once: ${cause.source}`, async () => {
      registerIconLibrary('ward', { resolver: () => undefined });
      const icons = [...(await fixture('<p><hx-icon></hx-icon><hx-icon></hx-icon></p>')).children];
      const messages = [];
      for (const icon of icons) {
        icon.addEventListener('hx-error', ({ detail }) => messages.push(detail.message));
        Object.assign(icon, properties);
      }
      await Promise.all(icons.map(drawn));
      expect(logged).to.have.length(1);
      expect(logged[0]).to.match(cause);
      expect(messages).to.eql([logged[0], logged[0]]);
    });
  }
});
