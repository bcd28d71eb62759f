import { rawText, type DataColumn, type DataRow } from './columns.js';

/** An apostrophe keeps a spreadsheet from running a cell. A signed number is no formula. */
function field(value: unknown): string {
  const text = rawText(value);
  if (/^[+-]?\d+(\.\d+)?(e[+-]?\d+)?$/.test(text)) return text;
  const safe = /^(\s*[=+\-@＝＋－＠]|[\t\r])/.test(text) ? `'${text}` : text;
  // Some spreadsheets split at semicolons or tabs.
  return /[",;\t\r\n]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

/** Rows as RFC 4180 text, under a line of headings. */
export function toCsv(columns: DataColumn[], rows: DataRow[]): string {
  return [
    columns.map(({ label, key }) => label ?? key),
    ...rows.map((row) => columns.map(({ key }) => row[key])),
  ]
    .map((values) => values.map(field).join(','))
    .join('\r\n');
}
