import { minifyHTMLLiterals } from 'minify-literals';
import { cssOptions } from './targets.ts';

/** Elements beside which, and just inside which, white space is never drawn. */
const blocks =
  'circle|d[dlt]|details|dialog|div|fieldset|fig\\w+|form|h[1-6]|hr|legend|li|nav|opt\\w+|p|path|section|summary|t(?:able|body|d|h|head|r)|ul';
/** Elements that stand in a line, but drop white space at each end of their content. */
const boxes = 'button|select|svg';
const tag = (names: string) => `(?:${names})(?![\\w-])[^<>]*>`;
const undrawnSpace = new RegExp(
  `(?<=</?${tag(blocks)}|<${tag(boxes)}) | (?=</?${tag(blocks)}|</${tag(boxes)})`,
  'g',
);

/**
 * Drops the white space that means nothing, each run of which would be a text node to clone. A
 * space between inline elements is content. The stock minifier also rewrites attributes, and drops
 * the second of two expressions in a `class`.
 */
function minifyMarkup(markup: string) {
  if (/<pre\b|<textarea[^>]*>(?!<\/)/.test(markup)) return markup;
  return markup
    .replace(/[ \t\n]+/g, ' ')
    .replace(/(<\/?[a-z][^<>]*?) >/g, '$1>')
    .replace(/(<(?:br|hr|img|input)\b[^<>]*?) \/>/g, '$1>')
    .replace(undrawnSpace, '');
}

/** The code with its `html` and `css` literals minified, or null when it has none. */
export async function minifyLiterals(code: string, fileName: string) {
  if (!/\b(html|svg|css)`/.test(code)) return null;
  return minifyHTMLLiterals(code, {
    fileName,
    html: minifyMarkup,
    // CSS can't be parsed with `unsafeCSS()` pieces missing from it.
    css: !code.includes('unsafeCSS') && cssOptions,
    sourceMap: false,
  });
}
