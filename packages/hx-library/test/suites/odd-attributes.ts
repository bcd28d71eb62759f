import { expect } from 'chai';
import { consoleMessages, descendants, frame, mount, record, task } from '../fixture.js';

const harmful = [`'"></style></script><img id=injected src=data:,>`, ' JavaScript:void(0)'];
// An array can be 1e9 long, so a loop over that many hangs where one over 1e99 throws.
const oddValues = ['', '0', '-1', '1e-9', '1e9', '1e99', 'constructor', '[null,{}]', ...harmful];

const rendered = (box) => Promise.all(descendants(box).map((one) => one.updateComplete));

const runsScript = (element) =>
  !element.localName.startsWith('hx-') &&
  ['href', 'action', 'formaction'].some((name) =>
    /^\s*javascript:/i.test(element.getAttribute(name)),
  );

function expectNoHarm(cause) {
  const harm = descendants(document.body).filter((one) => one.id === 'injected' || runsScript(one));
  expect(
    harm.map(({ outerHTML }) => outerHTML),
    cause,
  ).to.eql([]);
}

const attributesOf = (tag) => customElements.get(tag).observedAttributes;

/** Has the element start with one value in all of its attributes. */
async function startWithEach(box, markup, tag) {
  for (const value of oddValues) {
    const { content } = Object.assign(document.createElement('template'), { innerHTML: markup });
    for (const name of attributesOf(tag)) content.querySelector(tag).setAttribute(name, value);
    box.replaceChildren(content);
    await rendered(box);
    expectNoHarm(`${tag} with "${value}"`);
  }
}

/** Changes one attribute at a time of an element that is on the page. */
async function changeEach(box, tag) {
  const element = box.querySelector(tag);
  for (const name of attributesOf(tag)) {
    const original = element.getAttribute(name);
    for (const value of oddValues) {
      element.setAttribute(name, value);
      await element.updateComplete;
      if (!harmful.includes(value)) continue;
      await rendered(box);
      expectNoHarm(`${tag} ${name}="${value}"`);
    }
    if (original === null) element.removeAttribute(name);
    else element.setAttribute(name, original);
  }
}

/**
 * Sets every attribute of every element that `entry` exports to values that make no sense. The
 * package's test holds `observedAttributes` to the attributes that the manifest lists.
 */
export function oddAttributesSuite({ entry, markup, exercise }) {
  it('takes empty, absurd and markup-bearing attributes without throwing or running them', async () => {
    const errors = record(window, 'error', 'unhandledrejection');
    consoleMessages();
    const tags = Object.values(await import(`../../src/components/${entry}/index.ts`))
      .filter((one) => one.prototype instanceof HTMLElement)
      .map((one) => customElements.getName(one));
    expect(tags).not.to.be.empty;
    const box = mount();
    for (const tag of tags) {
      expect(markup, 'the markup holds every tag of its entry').to.match(new RegExp(`<${tag}[ >]`));
      if (!attributesOf(tag).length) continue;
      await startWithEach(box, markup, tag);
      box.innerHTML = markup;
      await rendered(box);
      await exercise(box);
      await changeEach(box, tag);
    }
    await frame();
    await task();
    expect(errors.map((event) => event.message ?? String(event.reason))).to.eql([]);
  });
}
