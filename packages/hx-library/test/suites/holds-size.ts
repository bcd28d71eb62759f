import { commonTokens, extendedTokens } from '@helixui/tokens/sheets';
import { expect } from 'chai';
import { adopt, disown } from '../../src/core/adopt.js';
import { afterTest, mount, settle } from '../fixture.js';

const read = async (path) => (await fetch(new URL(`../../src/${path}`, import.meta.url))).text();

/** Puts `.light.css` sheets on the page for this test, as `helix-all.css` would. */
export async function adoptLightSheets(paths, rewrite = (css) => css) {
  const css = (await Promise.all(['styles/before-upgrade.css', ...paths].map(read))).join('');
  const sheet = commonTokens + extendedTokens + rewrite(css);
  adopt(document, sheet);
  afterTest(() => disown(document, sheet));
}

/**
 * Each piece of markup is as tall before its script arrives as after. A copy whose tags are renamed
 * stands for the element that is not yet defined. `sheets` are paths under `src/`.
 */
export function holdsSizeSuite({ tag, markups, sheets = [`components/${tag}/${tag}.light.css`] }) {
  it('holds its size before upgrade', async () => {
    await adoptLightSheets(sheets, (css) => css.replace(/(?<![-_[])hx-/g, 'early-'));
    for (const markup of markups) {
      const boxes = [mount(markup), mount(markup.replace(/(<\/?)hx-/g, '$1early-'))];
      for (const box of boxes) box.style.font = '16px/1.5 var(--hx-font-family-sans)';
      await settle();
      expect(boxes[1].offsetHeight, markup).to.be.closeTo(boxes[0].offsetHeight, 1);
    }
  });
}
