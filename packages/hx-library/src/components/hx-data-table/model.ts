import { sameItems } from '../../core/property.js';
import { warn } from '../../core/warn.js';
import { fold } from '../../parsing/text.js';
import { arrange, rawText, writer, type DataColumn, type DataRow } from './columns.js';
import { RowKeys } from './row-keys.js';
import { sortRows } from './sort.js';

/** Remembers a function's last result for as long as its arguments are the same. */
export function memo<Args extends unknown[], Result>(
  compute: (...args: Args) => Result,
): (...args: Args) => Result {
  let last: [Args, Result] | undefined;
  return (...args) => {
    if (!last || !sameItems(last[0], args)) last = [args, compute(...args)];
    return last[1];
  };
}

export interface Query {
  columns: unknown;
  rows: unknown;
  rowKey: string;
  sortKey: string;
  sortDirection: string;
  filter: string;
  manual: boolean;
  page: number;
  pageSize: number;
  totalRows: number | undefined;
}

export interface View {
  columns: DataColumn[];
  /** What writes the values of each column. */
  writers: ((value: unknown) => string)[];
  rows: DataRow[];
  keys: RowKeys;
  /** The indexes of the rows that match, in order, and of those on this page. */
  matches: number[];
  shown: number[];
  page: number;
  pages: number;
  /** How many rows come before this page, and how many there are on all pages. */
  offset: number;
  total: number;
}

export interface Model {
  /** Works out what to show, and repeats only the steps whose input changed. */
  view: (query: Query, language: string) => View;
  /** Does up to `time` milliseconds of the work that a filter needs. Returns whether it is all done. */
  prepare: (query: Query, language: string, time: number) => boolean;
}

export function tableModel(host: Element): Model {
  const reader = <Item>(name: string, isValid: (item: Item | null) => unknown, needs: string) => {
    return memo((input: unknown) => {
      const list = (input ?? []) as Item[];
      const fault = list.findIndex((item) => !isValid(item));
      if (fault >= 0) warn(host, `${name}[${fault}] must be ${needs}.`);
      return fault < 0 ? list : [];
    });
  };
  const readRows = reader<DataRow>('rows', (row) => row && typeof row === 'object', 'an object');
  const readColumns = reader<DataColumn>(
    'columns',
    (column) => column?.key,
    'an object with a key',
  );
  const arranged = memo(arrange);
  const writersOf = memo((columns: DataColumn[], language: string) =>
    columns.map((column) => writer(column, language)),
  );

  const keysOf = memo((rows: DataRow[], field: string) => new RowKeys(rows, field));

  const sorted = memo(
    (rows: DataRow[], column: DataColumn | undefined, descending: boolean, language: string) =>
      column ? sortRows(rows, column, descending, language) : rows.map((_, index) => index),
  );

  /** Gives a function that reads each row's text, both as given and as shown, until a deadline. */
  const searchable = memo((rows: DataRow[], columns: DataColumn[], language: string) => {
    const readers = writersOf(columns, language).map((write, at) => {
      const seen = new Map<unknown, string>();
      return ({ [columns[at]?.key ?? '']: value }: DataRow) => {
        if (write === rawText) return rawText(value);
        const same = value instanceof Date ? +value : value;
        if (!seen.has(same)) seen.set(same, `${rawText(value)} ${write(value)}`);
        return seen.get(same);
      };
    });
    const texts: string[] = [];
    return (deadline = Infinity) => {
      while (texts.length < rows.length && performance.now() < deadline)
        for (const row of rows.slice(texts.length, texts.length + 200))
          texts.push(fold(readers.map((read) => read(row)).join(' ')));
      return texts;
    };
  });

  const filtered = memo((order: number[], texts: string[], filter: string) => {
    const words = fold(filter).split(/\s+/);
    return order.filter((index) => words.every((word) => texts[index]?.includes(word)));
  });

  const sliced = memo((order: number[], from: number, size: number) =>
    order.slice(from, from + size),
  );

  const prepare: Model['prepare'] = (query, language, time) => {
    const rows = readRows(query.rows);
    const read = searchable(rows, arranged(readColumns(query.columns)), language);
    return !query.filter.trim() || read(performance.now() + time).length === rows.length;
  };

  const view: Model['view'] = (query, language) => {
    const { manual, sortKey } = query;
    const columns = arranged(readColumns(query.columns));
    const rows = readRows(query.rows);
    const column = manual ? undefined : columns.find(({ key }) => key === sortKey);
    const order = sorted(rows, column, query.sortDirection === 'desc', language);
    const filter = manual ? '' : query.filter.trim();
    const matches = filter ? filtered(order, searchable(rows, columns, language)(), filter) : order;

    const size = Math.max(0, Math.floor(query.pageSize));
    const asked = Math.max(1, Math.floor(query.page));
    const total = manual ? (query.totalRows ?? (asked - 1) * size + rows.length) : matches.length;
    const pages = size ? Math.max(1, Math.ceil(total / size)) : 1;
    const page = Math.min(asked, pages);
    const offset = (page - 1) * size;
    const shown = size && !manual ? sliced(matches, offset, size) : matches;
    const writers = writersOf(columns, language);
    return {
      columns,
      writers,
      rows,
      keys: keysOf(rows, query.rowKey),
      matches,
      shown,
      page,
      pages,
      offset,
      total,
    };
  };
  return { view, prepare };
}
