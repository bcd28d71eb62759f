import { descendants, expect, isShown, mount } from '../../test/index.js';
import { adoptLightSheets } from '../../test/suites/holds-size.js';

// No element is imported here, so each stays as it is until its script arrives.
describe('before its script arrives', () => {
  const [opener, content] = [(slot) => `<button slot="${slot}">Open</button>`, '<p>Content</p>'];

  for (const [tag, children] of Object.entries({
    'hx-dialog': content,
    'hx-drawer': content,
    'hx-dropdown': opener('trigger') + content,
    'hx-overflow-menu': content,
    'hx-popover': opener('anchor') + content,
    'hx-popup': opener('anchor') + content,
    'hx-session-timeout': content,
    'hx-split-button': '<p slot="menu">Content</p>',
    'hx-toast': content,
    'hx-tooltip': `${opener('')}<p slot="content">Content</p>`,
  }))
    it(`a closed ${tag} shows none of its content, and any opener`, async () => {
      await adoptLightSheets([`components/${tag}/${tag}.light.css`]);
      const box = mount(`<${tag}>${children.replace(' slot=""', '')}</${tag}>`);
      const shown = descendants(box.firstChild).filter(
        (one) => isShown(one) && getComputedStyle(one).visibility === 'visible',
      );
      expect(shown).to.eql([...box.querySelectorAll('button')]);
    });
});
