import type { DataRow } from './columns.js';

/** The key of each row, worked out only as far as is asked, so that the first rows needn't wait. */
export class RowKeys {
  readonly #rows: DataRow[];
  readonly #field: string;
  readonly #keys: unknown[] = [];
  readonly #indexes = new Map<unknown, number>();

  constructor(rows: DataRow[], field: string) {
    this.#rows = rows;
    this.#field = field;
  }

  of(index = -1): unknown {
    if (index >= this.#keys.length) this.#readUpTo(index + 1);
    return this.#keys[index];
  }

  /** The index of the row that has a key, or -1. */
  indexOf(key: unknown): number {
    this.#readUpTo(Infinity);
    return this.#indexes.get(key) ?? -1;
  }

  #readUpTo(end: number): void {
    const indexes = this.#indexes;
    for (const row of this.#rows.slice(this.#keys.length, end)) {
      // Rows that shared a key would be selected together.
      let key = row[this.#field] ?? row;
      if (indexes.has(key)) key = indexes.has(row) ? {} : row;
      indexes.set(key, this.#keys.push(key) - 1);
    }
  }
}
