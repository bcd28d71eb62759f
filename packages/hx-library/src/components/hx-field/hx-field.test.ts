import {
  accessibleNodes,
  click,
  elementSuite,
  expect,
  fixture,
  focusedElement,
  itInChromium,
  mount,
  part,
  settle,
  shownText,
} from '../../../test/index.js';
import '../hx-text-input/index.js';
import './index.js';

const field = (attributes, control = '<input>') =>
  fixture(`<hx-field label="Email" ${attributes}>${control}</hx-field>`);

function look(frame, text = frame) {
  const { borderTop, borderRadius, backgroundColor, boxShadow } = getComputedStyle(frame);
  const { color, fontSize, fontFamily } = getComputedStyle(text);
  return {
    borderTop,
    borderRadius,
    backgroundColor,
    boxShadow,
    color,
    fontSize,
    fontFamily,
    height: frame.offsetHeight,
  };
}

describe('hx-field', () => {
  elementSuite({
    tag: 'hx-field',
    markup:
      '<hx-field><label slot="label" for="email">Email</label><input id="email" required=""></hx-field>',
  });

  for (const state of ['help-text="Hint"', 'hx-size="lg" error="Wrong"'])
    it(`looks like our own field with ${state}, also before its script runs`, async () => {
      const own = await fixture(`<hx-text-input label="Email" ${state}></hx-text-input>`);
      const expected = [look(part(own, 'box'), own.control), own.offsetHeight];
      const live = await field(state);
      expect([look(live.firstChild), live.offsetHeight]).to.eql(expected);

      const sheet = new CSSStyleSheet();
      const load = async (path) => (await fetch(new URL(path, import.meta.url))).text();
      const css =
        (await load('../../styles/before-upgrade.css')) + (await load('./hx-field.light.css'));
      sheet.replaceSync(css.replaceAll('hx-field:', 'undefined-field:'));
      const root = mount().attachShadow({ mode: 'open' });
      root.adoptedStyleSheets = [sheet];
      root.innerHTML = `<undefined-field label="Email" ${state}><input></undefined-field>`;
      expect([look(root.querySelector('input')), root.firstChild.offsetHeight]).to.eql(expected);
    });

  itInChromium("names and describes the control, keeping the page's own description", async () => {
    await field(
      'help-text="Hint" error="Wrong"',
      '<input aria-describedby="own"><p id="own">Own</p>',
    );
    expect((await accessibleNodes('textbox'))[0]).to.include({
      name: 'Email',
      description: 'Own Hint Wrong',
      invalid: 'true',
    });
  });

  it('takes back what it lent, and nothing else', async () => {
    const element = await field(
      'required disabled error="Wrong"',
      '<input required aria-label="Mine">',
    );
    expect(element.firstChild.disabled).to.equal(true);
    Object.assign(element, { required: false, disabled: false, error: '' });
    await settle();
    expect(element.innerHTML).to.equal('<input required="" aria-label="Mine">');
  });

  it('follows a control that is replaced, and focuses it from the label', async () => {
    const element = await field('help-text="Hint"');
    element.innerHTML = element.innerHTML
      .replace('<input', '<textarea')
      .replace('>', '></textarea>');
    element.firstChild.removeAttribute('aria-label');
    await settle();
    await click(part(element, 'label'));
    expect([focusedElement().localName, focusedElement().ariaLabel]).to.eql(['textarea', 'Email']);
    expect(shownText(element)).to.equal('Email Hint');
  });

  it('keeps one description when saved markup is put back', async () => {
    const { lastChild, firstChild, children } = await fixture(
      (await field('help-text="Hint"')).outerHTML,
    );
    expect([children.length, firstChild.getAttribute('aria-describedby')]).to.eql([
      2,
      lastChild.id,
    ]);
  });
});
