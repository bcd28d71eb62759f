// Hides Twig from the HTML parser. Each tag becomes filler of its own length, so no position moves.

/** Stands for a tag that may print anything. */
export const output = '\uE000';
/** Stands for a tag that only chooses or repeats what is around it. */
export const logic = '\uE001';

export interface Masked {
  html: string;
  /** The stretches that are drawn somewhere else, as the body of a macro is. */
  displaced: [start: number, end: number][];
}

const logicTags = /^((end)?(if|for|set|apply|spaceless|with|autoescape|verbatim)|else|elseif)$/;
const displacingTags = /^(embed|macro|set|component)$/;
const pieces = /"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*'|%\}|[{}]/g;

/** Where the tag that opens at `start` ends, or -1. Strings and hashes inside may hold braces. */
function endOf(source: string, start: number): number {
  const kind = source[start + 1];
  if (kind === '#') {
    const close = source.indexOf('#}', start + 2);
    return close < 0 ? -1 : close + 2;
  }
  let depth = 0;
  pieces.lastIndex = start + 2;
  for (let piece; (piece = pieces.exec(source));) {
    if (piece[0] === '%}' && kind === '%') return pieces.lastIndex;
    if (piece[0] === '{') depth++;
    else if (piece[0] === '}' && depth) depth--;
    else if (piece[0] === '}')
      return kind === '{' && source[pieces.lastIndex] === '}' ? pieces.lastIndex + 1 : -1;
  }
  return -1;
}

/** Ends a tag's name before the filler of `<hx-button{{ attributes }}>`. A computed name is `x`. */
const separateNames = (html: string) =>
  html.replace(
    /(<\/?)([a-z][\w-]*)?[\uE000\uE001]{2}/gi,
    (match, opening: string, name?: string) => {
      const kept = name && !name.endsWith('-') ? name : 'x';
      return (opening + kept).padEnd(match.length);
    },
  );

export function maskTwig(source: string): Masked {
  const displaced: Masked['displaced'] = [];
  const unclosed: number[] = [];
  // An opener that never closes is text. Giving up after a few keeps the search linear.
  let strays = 0;
  let html = '';
  for (const { index } of source.matchAll(/\{(?=[{%#])/g)) {
    if (index < html.length) continue;
    const end = endOf(source, index);
    if (end < 0) {
      if (++strays > 100) break;
      continue;
    }
    const tag = source.slice(index, end);
    const name = /^\{%[-~]?\s*(\w+)/.exec(tag)?.[1] ?? '';
    if (displacingTags.test(name) && !(name === 'set' && tag.includes('='))) unclosed.push(index);
    else if (name.startsWith('end') && displacingTags.test(name.slice(3)))
      displaced.push([unclosed.pop() ?? 0, end]);
    const filler = tag[1] === '#' || logicTags.test(name) ? logic : output;
    html += source.slice(html.length, index) + filler.repeat(tag.length);
  }
  return { html: separateNames(html + source.slice(html.length)), displaced };
}
