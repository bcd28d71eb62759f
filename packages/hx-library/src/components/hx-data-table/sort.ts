import { parseMoment } from '../../parsing/moment.js';
import { rawText, type DataColumn, type DataRow } from './columns.js';

function numberOf(value: unknown): number {
  if (typeof value === 'number' || value instanceof Date) return +value;
  // "<0.5" is how a laboratory reports a result below its range.
  const [, sign, digits] = /^\s*(?:[<>≤≥]=?\s*)?([+−-]?)(\.?\d.*)/.exec(rawText(value)) ?? [];
  return Number(digits) * (sign && sign !== '+' ? -1 : 1);
}

const timeOf = (value: unknown) => parseMoment(value)?.date.getTime() ?? NaN;

/**
 * The indexes of `rows` in order. Numbers or dates come first, then text, and then empty cells,
 * whatever the direction. Equal rows keep their order.
 */
export function sortRows(
  rows: DataRow[],
  { key, type }: DataColumn,
  descending: boolean,
  language: string,
): number[] {
  const measure = type === 'date' ? timeOf : type === 'text' ? () => NaN : numberOf;
  const measures = new Float64Array(rows.length);
  const measured: number[] = [];
  const worded: number[] = [];
  const empty: number[] = [];
  const texts: string[] = [];
  rows.forEach(({ [key]: value }, index) => {
    measures[index] = measure(value);
    const text = isNaN(measures[index]) ? rawText(value).trim() : undefined;
    texts.push(text ?? '');
    (text ? worded : text === '' ? empty : measured).push(index);
  });

  const sign = descending ? -1 : 1;
  measured.sort((a, b) => sign * ((measures[a] ?? 0) - (measures[b] ?? 0)));
  const sortText = (compare: (a: string, b: string) => number) =>
    worded.sort((a, b) => sign * compare(texts[a] ?? '', texts[b] ?? ''));
  // The browser's own order is much the quickest, and leaves the language's collator little to do.
  sortText((a, b) => a.localeCompare(b));

  sortText(new Intl.Collator(language, { numeric: true }).compare);
  return measured.concat(worded, empty);
}
