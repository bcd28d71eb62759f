import { minify, stylesheet, type TokenSets } from './css.ts';

const tone = /^--hx-color-(secondary|success|warning|info)-/;
const extended =
  /^--hx-(color-(surface-overlay|backdrop)|shadow-.*|space-([7-9]|\d\d)|font-size-(xs|\d?xl)|font-family-mono|duration-(normal|slow))$/;

const sheetOf = (name: string) =>
  tone.test(name) ? 'toneTokens' : extended.test(name) ? 'extendedTokens' : 'baseTokens';

/** The run-time sheets: every role and scale once, and only the ramp stops that a role reads. */
export function runtimeSheets(sets: TokenSets): [name: string, css: string][] {
  const read = new Set(Object.values(sets).flatMap((tokens) => tokens.map(({ alias }) => alias)));
  const unread = new Set(
    sets.light.filter(({ file, name }) => file === 'ramps' && !read.has(name)).map((t) => t.name),
  );
  return ['baseTokens', 'toneTokens', 'extendedTokens'].map((sheet) => [
    sheet,
    minify(stylesheet(sets, (name) => !unread.has(name) && sheetOf(name) === sheet)),
  ]);
}
