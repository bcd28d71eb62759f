import type { ReactiveController, ReactiveElement } from 'lit';
import { live } from 'lit/directives/live.js';
import { indexAfterKey } from '../../controllers/navigation.js';
import { focusFirst, tabStops } from '../../page/focus.js';
import type { View } from './model.js';

/** The row position of the headings. */
export const headings = -1;

/**
 * The one cell that is in the tab order, and the keys that move it. It stays with its row's key
 * when rows are sorted or replaced. The table's own buttons stand for the cells that they fill.
 */
export class GridFocus implements ReactiveController {
  row = headings;
  column = 0;

  readonly #host: ReactiveElement;
  #view: View | undefined;
  #key: unknown;
  #columns = 0;
  #hadFocus = false;
  #moved = false;

  constructor(host: ReactiveElement) {
    this.#host = host;
    host.addController(this);
  }

  /** Finds the cell again among the rows that are about to be drawn. */
  follow(view: View, columns: number): void {
    if (this.row !== headings && view.shown !== this.#view?.shown) {
      const found = view.shown.indexOf(view.keys.indexOf(this.#key));
      this.row = found < 0 ? this.row : found;
    }
    this.#view = view;
    this.#columns = columns;
    this.#place(Math.min(this.row, view.shown.length - 1), Math.min(this.column, columns - 1));
  }

  /** For a template. It is live, as `onFocus` moves the tab stop without one. */
  tabIndex(row: number, column: number): unknown {
    return live(row === this.row && column === this.column ? 0 : -1);
  }

  /** Drawing every row again would be slow, and would replace what a column drew in mid-click. */
  onFocus(event: Event): void {
    const cell = this.#cellOf(event);
    const row = Number(cell?.parentElement?.dataset['index'] ?? headings);
    if (!cell) return;
    this.#place(row, cell.cellIndex);
    const stop = cell.matches('[tabindex]') ? cell : cell.querySelector('[tabindex]');
    this.#stop?.setAttribute('tabindex', '-1');
    stop?.setAttribute('tabindex', '0');
  }

  /** Whether a key was pressed on a cell, and not in something that a column drew inside it. */
  owns(event: Event): boolean {
    return (event.target as Element).matches('[part~=cell], [part~=header-cell], .sort, .tick');
  }

  /** Moves into a cell's own controls. Returns whether it has any. */
  enter(event: Event): boolean {
    const cell = this.#cellOf(event);
    return !!cell && focusFirst(tabStops(cell));
  }

  /** Acts on a key, and returns whether it was one that moves. */
  onKey(event: KeyboardEvent): boolean {
    if (!this.owns(event)) {
      if (event.key !== 'Escape') return false;
      this.#cellOf(event)?.focus();
    } else {
      const rows = (this.#view?.shown.length ?? 0) + 1;
      const keys = { wrap: false, ends: false, page: 10 };
      let row = indexAfterKey(event, this.row + 1, rows, { axis: 'vertical', ...keys });
      let column = indexAfterKey(event, this.column, this.#columns, {
        axis: 'horizontal',
        wrap: false,
      });
      if (event.ctrlKey || event.metaKey) {
        if (event.key === 'Home') [row, column] = [0, 0];
        if (event.key === 'End') [row, column] = [rows - 1, this.#columns - 1];
      }
      if (row === undefined && column === undefined) return false;
      this.#place(row === undefined ? this.row : row - 1, column ?? this.column);
      this.#moved = true;
      this.#host.requestUpdate();
    }
    event.preventDefault();
    return true;
  }

  hostUpdate(): void {
    this.#hadFocus = !!this.#host.shadowRoot?.activeElement?.closest('table');
  }

  hostUpdated(): void {
    const root = this.#host.shadowRoot;
    // Drawing moves or replaces rows, and one that had focus loses it.
    if (this.#moved || (this.#hadFocus && !root?.activeElement)) {
      const stop = this.#stop;
      stop?.focus({ preventScroll: true });
      if (this.#moved)
        stop?.closest('td, th')?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    }
    this.#moved = false;
  }

  /** Moves focus to the grid's tab stop at the next update. */
  reclaim(): void {
    this.#moved = true;
  }

  get #stop(): HTMLElement | null {
    return this.#host.renderRoot.querySelector(':is(td, th, .sort, .tick)[tabindex="0"]');
  }

  #place(row: number, column: number): void {
    this.row = row;
    this.column = Math.max(0, column);
    this.#key = this.#view?.keys.of(this.#view.shown[row]);
  }

  #cellOf(event: Event): HTMLTableCellElement | null {
    return (event.target as Element).closest('[part~=cell], [part~=header-cell]');
  }
}
