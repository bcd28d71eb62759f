import { minifyHTMLLiterals } from 'minify-literals';
import { cssOptions } from './targets.ts';

/**
 * Shortens white space and nothing else: a space between inline elements is content. The stock
 * minifier also rewrites attributes, and drops the second of two expressions in a `class`.
 */
export function minifyMarkup(markup: string) {
  if (/<pre\b|<textarea[^>]*>(?!<\/)/.test(markup)) return markup;
  return markup
    .replace(/[ \t\n]+/g, ' ')
    .replace(/(<\/?[a-z][^<>]*?) >/g, '$1>')
    .replace(/(<(?:br|hr|img|input)\b[^<>]*?) \/>/g, '$1>');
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
