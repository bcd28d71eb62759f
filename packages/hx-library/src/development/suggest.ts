import type { Mistake } from './markup.js';

/** What other libraries call the things that this one has, less any `hx-`. */
const synonyms = new Map(
  Object.entries({
    small: 'sm',
    medium: 'md',
    large: 'lg',
    hint: 'help-text',
    title: 'heading',
    header: 'heading',
    heading: 'header',
    start: 'prefix',
    end: 'suffix',
    destructive: 'danger',
    classname: 'class',
    closable: 'dismissible',
    dismissible: 'closable',
    modal: 'dialog',
    input: 'text-input',
    'text-field': 'text-input',
    chip: 'tag',
    toggle: 'switch',
    autocomplete: 'combobox',
  }),
);

/** The edits between two words, with a swap of neighbours as one. */
function distance(a: string, b: string): number {
  const rows: number[][] = [];
  const at = (i: number, j: number) => (i && j ? (rows[i]?.[j] ?? 0) : i + j);
  for (let i = 1; i <= a.length; i++) {
    const row: number[] = (rows[i] = []);
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = Math.min(
        at(i - 1, j) + 1,
        at(i, j - 1) + 1,
        at(i - 1, j - 1) + (a[i - 1] === b[j - 1] ? 0 : 1),
        swapped ? at(i - 2, j - 2) + 1 : Infinity,
      );
    }
  }
  return at(a.length, b.length);
}

const stem = (name: string) => name.toLowerCase().replace(/^(--)?hx-/, '');

/** The known name that `written` was likely meant to be, if any is close. */
export function nearest(written: string, known: readonly string[]): string | undefined {
  const word = stem(written);
  let best = known.find((name) => stem(name) === synonyms.get(word));
  if (best) return best;
  let limit = Math.min(Math.max(1, Math.floor(word.length / 3)), 4) + 1;
  for (const name of known) {
    if (Math.abs(stem(name).length - word.length) >= limit) continue;
    const edits = distance(word, stem(name));
    if (edits < limit) [best, limit] = [name, edits];
  }
  return best;
}

/** A message that ends with the likely intent, or else with `otherwise`. */
export const suggesting = (
  fault: string,
  suggestion: string | undefined,
  otherwise = '',
): Pick<Mistake, 'message' | 'suggestion'> =>
  suggestion
    ? { message: `${fault} Did you mean "${suggestion}"?`, suggestion }
    : { message: `${fault} ${otherwise}`.trim() };
