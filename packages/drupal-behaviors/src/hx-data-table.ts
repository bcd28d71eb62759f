import type { HelixDataTable } from '@helixui/library';
import { behavior } from './shared/behavior.js';

function readList(table: HTMLElement, name: string): unknown[] | undefined {
  const json = table.dataset[name];
  if (json === undefined) return undefined;
  const problem = `data-${name} of hx-data-table is not a JSON array.`;
  let list: unknown;
  try {
    list = JSON.parse(json);
  } catch (cause) {
    throw new Error(problem, { cause });
  }
  if (!Array.isArray(list)) throw new Error(problem);
  return list as unknown[];
}

behavior<HelixDataTable>(
  'hxDataTable',
  'hx-data-table:is([data-columns], [data-rows])',
  (table) => {
    const [columns, rows] = [readList(table, 'columns'), readList(table, 'rows')];
    Object.assign(table, columns && { columns }, rows && { rows });
  },
);
