import { minifyHTMLLiterals } from 'minify-literals';
import { cssOptions } from './targets.ts';

/** The code with its `html` and `css` literals minified, or null when it has none. */
export async function minifyLiterals(code: string, fileName: string) {
  if (!/\b(html|svg|css)`/.test(code)) return null;
  return minifyHTMLLiterals(code, {
    fileName,
    css: cssOptions,
    // A space between inline elements is content.
    html: { conservativeCollapse: true },
    sourceMap: false,
  });
}
