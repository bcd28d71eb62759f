import type { Glyph } from '../src/index.ts';

export const xmlns = 'xmlns="http://www.w3.org/2000/svg"';

const stroked =
  'fill="none" stroke="currentColor" stroke-width="2" stroke-linecap="round" stroke-linejoin="round"';

/** A glyph as an `svg` or `symbol` element that takes the text colour. */
export const markup = (tag: string, attributes: string, { path, size = 24, filled }: Glyph) =>
  `<${tag} ${attributes} viewBox="0 0 ${size} ${size}" ${filled ? 'fill="currentColor"' : stroked}><path d="${path}"/></${tag}>`;
