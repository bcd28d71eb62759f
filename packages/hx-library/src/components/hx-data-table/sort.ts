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
  const texts = new Map<string, number[]>();
  const empty: number[] = [];
  rows.forEach(({ [key]: value }, index) => {
    if (!isNaN((measures[index] = measure(value)))) measured.push(index);
    else {
      const text = rawText(value).trim();
      const alike = text ? texts.get(text) : empty;
      if (alike) alike.push(index);
      else texts.set(text, [index]);
    }
  });

  const sign = descending ? -1 : 1;
  const order = measured.sort((a, b) => sign * ((measures[a] ?? 0) - (measures[b] ?? 0)));
  // Collating is slow, so each text is compared once, and after a plain sort has done most of it.
  const sorted = [...texts.keys()]
    .sort()
    .sort(new Intl.Collator(language, { numeric: true }).compare);
  if (descending) sorted.reverse();
  for (const text of sorted) for (const index of texts.get(text) ?? []) order.push(index);
  return order.concat(empty);
}
