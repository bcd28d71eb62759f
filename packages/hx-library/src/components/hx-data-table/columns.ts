import { momentWriter, parseMoment } from '../../parsing/moment.js';

export type DataRow = Record<string, unknown>;

export interface DataColumn<Row = DataRow> {
  /** The field of each row that it shows. */
  key: string;
  /** The heading. Without one it is the key. */
  label?: string;
  sortable?: boolean;
  /** A CSS length, or a number of pixels. */
  width?: string | number;
  /** How values sort and are written. Without it they are shown as given, and numbers sort as such. */
  type?: 'text' | 'number' | 'date';
  /** The `Intl` options for a `number` or a `date`. */
  format?: Intl.NumberFormatOptions & Intl.DateTimeFormatOptions;
  /** Keeps it in view at one side. `true` means `start`. */
  pinned?: boolean | 'start' | 'end';
  /** Whether users can change its width. */
  resizable?: boolean;
  /** Whether its cells name their rows to screen readers. */
  rowHeader?: boolean;
  /** Draws a cell, as text, a node or a Lit template. A string is never read as HTML. */
  render?(value: unknown, row: Row): unknown;
}

export const pinOf = ({ pinned }: DataColumn): 'start' | 'end' | '' =>
  pinned === 'end' ? 'end' : pinned ? 'start' : '';

/** The columns as they are drawn: pinned ones at their sides. */
export const arrange = (columns: DataColumn[]): DataColumn[] =>
  ['start', '', 'end'].flatMap((side) => columns.filter((column) => pinOf(column) === side));

/** A value as it was given. */
export function rawText(value: unknown): string {
  if (typeof value === 'string') return value;
  if (value instanceof Date) return isNaN(+value) ? '' : value.toISOString();
  if (Array.isArray(value)) return value.map(rawText).join(', ');
  if (typeof value === 'object') return value ? JSON.stringify(value) : '';
  return (value as number | undefined)?.toString() ?? '';
}

/** Returns a function that writes a column's values. What isn't of its type is shown as given. */
export function writer({ type, format }: DataColumn, language: string): (value: unknown) => string {
  if (type === 'number') {
    const numbers = new Intl.NumberFormat(language, format ?? { maximumFractionDigits: 20 });
    // Text stays as written, as the zero in "1.50" says how exact a result is.
    return (value) => (typeof value === 'number' ? numbers.format(value) : rawText(value));
  }
  if (type !== 'date') return rawText;
  const write = momentWriter(language, format);
  return (value) => {
    const moment = parseMoment(value);
    return moment ? write(moment) : rawText(value);
  };
}
