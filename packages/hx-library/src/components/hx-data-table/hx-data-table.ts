import { html, nothing, type PropertyValues } from 'lit';
import { guardDoubleClick } from '../../controllers/double-click.js';
import { printing } from '../../controllers/print.js';
import { fitTableToPaper } from '../../controllers/printed-table.js';
import { VirtualListController } from '../../controllers/virtual-list.js';
import { HelixElement } from '../../core/element.js';
import { listReader } from '../../core/json.js';
import { property } from '../../core/property.js';
import { watchSlots } from '../../core/slots.js';
import { followLanguage } from '../../i18n/language.js';
import { localize } from '../../i18n/messages.js';
import { announce } from '../../page/announce.js';
import { baseStyles } from '../../styles/base.js';
import { choiceBox } from '../../styles/choice.js';
import { glyphStyles } from '../../styles/glyph.js';
import { printedTableStyles } from '../../styles/printed-table.js';
import { sortButtonStyles } from '../../styles/sort-button.js';
import { tickStyles } from '../../styles/tick.js';
import { ColumnLayout } from './column-layout.js';
import type { DataColumn, DataRow } from './columns.js';
import { toCsv } from './csv.js';
import { GridFocus, headings } from './grid-focus.js';
import type { Grid, GridActions } from './grid.js';
import { messages } from './hx-data-table.messages.js';
import { styles } from './hx-data-table.styles.js';
import { onGridKey } from './keys.js';
import { tableModel, type View } from './model.js';
import { leftOutTemplate, printedRows } from './paper.js';
import type { RowKeys } from './row-keys.js';
import { RowSelection } from './selection.js';
import { footerTemplate, headingsTemplate, rowTemplate } from './templates.js';

export type { DataColumn, DataRow };

const directions = ['asc', 'desc'] as const;
/** With more rows than this, a sort or a filter takes long enough to be felt. */
const manyRows = 20_000;

/**
 * Give it `columns` and `rows`. It sorts, filters and pages them itself unless it is `manual`, and
 * draws only what is in view of a long list. For a table written as markup, use `hx-table`.
 *
 * @tag hx-data-table
 * @summary A grid of rows to sort, filter, page through and select.
 * @slot toolbar - Controls above the table, such as a search field.
 * @slot empty - What shows when there are no rows.
 * @slot loading - What shows while the first rows load.
 * @csspart scroller - The frame in which the table scrolls.
 * @csspart table - The native table.
 * @csspart header-cell - A column heading.
 * @csspart sort-button - The button in a sortable heading.
 * @csspart row - A row of data.
 * @csspart cell - A cell of data.
 * @csspart footer - The counts and the page links.
 * @csspart clear-selection-button - The button in the footer that clears the selection.
 * @csspart thead - The head.
 * @csspart tbody - The body.
 * @csspart tr - Another name for `row`.
 * @csspart th - Another name for `header-cell`.
 * @csspart td - Another name for `cell`.
 * @csspart checkbox - Each box that selects rows.
 * @csspart sort-icon - The arrow of a sort button.
 * @cssprop [--hx-data-table-max-height=70vh] - The height at which a long table, or one with a sticky header, scrolls.
 * @cssprop --hx-data-table-header-bg - The ground of the head.
 * @cssprop --hx-data-table-row-hover-bg - The ground of the row under the pointer.
 * @cssprop --hx-data-table-row-selected-bg - The ground of a selected row.
 * @cssprop --hx-data-table-border-color - The frame and the rules between rows.
 * @cssprop --hx-data-table-empty-color - The text that stands in for rows.
 * @fires {CustomEvent<{key: string, direction: 'asc' | 'desc'}>} hx-sort - The user sorted by a column.
 * @fires {CustomEvent<{row: Record<string, unknown>, index: number}>} hx-row-click - The user clicked a row, or pressed Enter on it. `index` is its place in `rows`.
 * @fires {CustomEvent<{selectedRows: Record<string, unknown>[], selectedKeys: unknown[]}>} hx-select - The user changed the selection.
 * @fires {CustomEvent<{page: number}>} hx-page-change - The user went to another page.
 * @fires {CustomEvent<{key: string, width: number}>} hx-column-resize - The user changed a column's width, in pixels.
 */
export class HelixDataTable extends HelixElement {
  static override styles = [
    baseStyles,
    glyphStyles,
    sortButtonStyles,
    choiceBox,
    tickStyles,
    styles,
    printedTableStyles,
  ];

  /** The columns, as an array or as JSON. */
  @property({ type: Object })
  get columns(): DataColumn[] | string | undefined {
    return this.#columns;
  }
  set columns(columns) {
    this.#columns = columns === undefined ? columns : this.#readColumns(columns);
    this.requestUpdate();
  }

  /** The rows, as an array or as JSON. Assign a new array to change them. */
  @property({ type: Object })
  get rows(): object[] | string | undefined {
    return this.#rows;
  }
  set rows(rows) {
    this.#rows = rows === undefined ? rows : this.#readRows(rows);
    this.#hadRows ||= !!this.#rows?.length;
    this.requestUpdate();
  }

  /** The table's accessible name. */
  @property() label!: string;

  /** The field that identifies a row, so that focus and selection stay with it. */
  @property({ attribute: 'row-key', default: 'id' }) rowKey!: string;

  /** Whether each row has a checkbox. */
  @property({ type: Boolean }) selectable!: boolean;

  /** The key of the column that the rows are sorted by. */
  @property({ attribute: 'sort-key' }) sortKey!: string;

  /** Which way the rows are sorted. */
  @property({ attribute: 'sort-direction', oneOf: directions })
  sortDirection!: (typeof directions)[number];

  /** Words that a row must all hold, in any column, letter case or accents. */
  @property() filter!: string;

  /** Shows `rows` as they are, for a server that sorts, filters and pages. */
  @property({ type: Boolean }) manual!: boolean;

  /** Whether rows are on their way. Those already there stay in view. */
  @property({ type: Boolean }) loading!: boolean;

  /** The text when there are no rows, in place of the translated one. */
  @property({ attribute: 'empty-label' }) emptyLabel!: string;

  /** Keeps the headings in view while the rows scroll. A long table always does. */
  @property({ attribute: 'sticky-header', type: Boolean }) stickyHeader!: boolean;

  /** The page that is showing, from 1. */
  @property({ type: Number, default: 1 }) page!: number;

  /** How many rows make a page. With 0 there are no pages. */
  @property({ attribute: 'page-size', type: Number, default: 0 }) pageSize!: number;

  /** How many rows the server has on all pages, when `manual`. */
  @property({ attribute: 'total-rows', type: Number }) totalRows: number | undefined;

  // Kept here, as a declared property would read `null` as unset, and the cause would go unreported.
  #columns: DataColumn[] | undefined;
  #rows: object[] | undefined;
  readonly #readColumns = listReader<DataColumn>(this, 'columns');
  readonly #readRows = listReader<object>(this, 'rows');
  readonly #readKeys = listReader(this, 'selectedKeys');

  /** Until the table has had rows, an empty list only means that they have yet to come. */
  #hadRows = false;

  /** The sort and filter that were last drawn. */
  #drawnOrder = '';
  /** Asking the view for these would run a sort that is waiting for the frame to be painted. */
  #drawnColumns: DataColumn[] = [];

  readonly #t = localize(this, messages);
  readonly #language = followLanguage(this);
  readonly #hasSlot = watchSlots(this);
  readonly #model = tableModel(this);
  readonly #selection = new RowSelection();
  readonly #list = new VirtualListController(this, { scroller: () => this.#scroller, whole: 200 });
  readonly #layout = new ColumnLayout(
    this,
    () => this.#drawnColumns,
    (key, width) => this.emit('hx-column-resize', { key, width }),
  );
  readonly #focus = new GridFocus(this);

  /** Whether the last thing pressed was a key that works a button. */
  #keyed = false;

  constructor() {
    super();
    this.addEventListener(
      'keydown',
      ({ key }) => (this.#keyed = key === 'Enter' || key === ' '),
      true,
    );
    this.addEventListener('pointerdown', () => (this.#keyed = false), true);
    guardDoubleClick(this);
    fitTableToPaper(this, () => this.renderRoot.querySelector('table'));
  }

  /** The keys of the selected rows, including any that are filtered out or on other pages. */
  @property({ attribute: false })
  get selectedKeys(): unknown[] {
    return [...this.#selection.among(this.#allKeys)];
  }
  set selectedKeys(keys: unknown[] | undefined) {
    this.#selection.keys = new Set(typeof keys === 'string' ? this.#readKeys(keys) : keys);
    this.requestUpdate();
  }

  /** Those of `rows` that are selected. */
  get selectedRows(): DataRow[] {
    const { rows, keys } = this.#view;
    return rows.filter((_, index) => this.#selection.keys.has(keys.of(index)));
  }

  /** The rows that match the filter, in order and from every page, as CSV that can't run formulas. */
  toCSV(): string {
    const { columns, rows, matches } = this.#view;
    return toCsv(
      columns,
      matches.map((index) => rows[index] ?? {}),
    );
  }

  get #view(): View {
    return this.#model.view(this, this.#language());
  }

  /** The keys of every row that there is, unless some are on a server or on their way. */
  get #allKeys(): RowKeys | undefined {
    const known = this.#hadRows && !this.manual && !this.loading;
    return known && this.#selection.keys.size ? this.#view.keys : undefined;
  }

  get #scroller(): Element | null {
    return this.renderRoot.querySelector('.scroller');
  }

  readonly #actions: GridActions = {
    // It turns from the order that was last asked for, which a long list may not have drawn yet.
    sort: ({ key, label = key }) => {
      const turns = key === this.sortKey && this.sortDirection === 'asc';
      const direction = turns ? 'desc' : 'asc';
      Object.assign(this, { sortKey: key, sortDirection: direction, page: 1 });
      // Readers driven by keys say the new `aria-sort` themselves. Those of Apple and Android don't.
      if (!this.#keyed)
        announce(this, this.#t(`dataTable.sorted${turns ? 'Descending' : 'Ascending'}`, { label }));
      this.#keyed = false;
      this.emit('hx-sort', { key, direction });
    },
    turnPage: (page) => {
      this.page = page;
      this.emit('hx-page-change', { page });
    },
    activate: (position) => {
      const { rows, shown } = this.#view;
      const index = shown[position];
      if (index !== undefined) this.emit('hx-row-click', { row: rows[index], index });
    },
    toggle: (position, range) => {
      if (position === headings) this.#selection.toggleAll(this.#view);
      else this.#selection.toggle(this.#view, position, range);
      this.#reportSelection();
    },
    clearSelection: () => {
      this.#selection.keys = new Set();
      // The button goes with the selection.
      this.#focus.reclaim();
      this.#reportSelection();
    },
    selectSpan: (from, to) => {
      this.#selection.set(this.#view, from, to, true);
      this.#reportSelection();
    },
  };

  #reportSelection(): void {
    this.requestUpdate();
    this.emit('hx-select', { selectedRows: this.selectedRows, selectedKeys: this.selectedKeys });
  }

  get #order(): string {
    return [this.sortKey, this.sortDirection, this.filter].join();
  }

  /** The key or click that asked for a slow change is shown first, and typing goes on meanwhile. */
  async #makeWay(): Promise<void> {
    const pause = (time = 0) => new Promise((resolve) => setTimeout(resolve, time));
    // A hidden tab has no frames.
    await Promise.race([new Promise(requestAnimationFrame), pause(100)]);
    do await pause();
    while (!this.#model.prepare(this, this.#language(), 15));
  }

  protected override scheduleUpdate() {
    const slow =
      this.hasUpdated && !this.manual && Array.isArray(this.#rows) && this.#rows.length > manyRows;
    if (!slow || this.#order === this.#drawnOrder) return super.scheduleUpdate();
    return this.#makeWay().then(() => super.scheduleUpdate());
  }

  protected override willUpdate(changed: PropertyValues): void {
    this.#drawnOrder = this.#order;
    if (this.hasUpdated && changed.has('filter') && !changed.has('page')) this.page = 1;
    const view = this.#view;
    this.#drawnColumns = view.columns;
    this.#selection.keys = this.#selection.among(this.#allKeys);
    this.#focus.follow(view, view.columns.length + Number(this.selectable));
    const reordered = ['filter', 'page', 'sortKey', 'sortDirection'].some((name) =>
      changed.has(name),
    );
    if (this.hasUpdated && reordered) this.#scroller?.scrollTo({ top: 0 });
  }

  protected override render() {
    const view = this.#view;
    const { columns, keys, shown } = view;
    const count = columns.length && shown.length;
    const windowed = this.#list.windows(count);
    const grid: Grid = {
      table: this,
      view,
      focus: this.#focus,
      selection: this.#selection,
      layout: this.#layout,
      actions: this.#actions,
      t: this.#t,
    };
    const empty = this.#t(this.filter.trim() ? 'dataTable.noMatches' : 'dataTable.empty');
    return html`<slot name="toolbar" ?hidden=${!this.#hasSlot('toolbar')}></slot>
      ${leftOutTemplate(grid)}
      <div class="frame ${this.loading ? 'loading' : ''}">
        <div
          part="scroller"
          class="scroller ${windowed ? 'windowed' : this.stickyHeader ? 'sticky' : ''}"
        >
          <table
            part="table"
            role="grid"
            aria-label=${this.label || nothing}
            aria-rowcount=${view.total + 1}
            aria-multiselectable=${this.selectable || nothing}
            aria-busy=${this.loading || nothing}
            ?hidden=${!columns.length}
            @keydown=${(event: KeyboardEvent) => onGridKey(event, grid)}
            @focusin=${(event: Event) => this.#focus.onFocus(event)}
          >
            <thead part="thead">
              ${headingsTemplate(grid)}
            </thead>
            <tbody part="tbody">
              ${this.#list.render(count, {
                row: (position) => rowTemplate(grid, position),
                gap: () =>
                  html`<tr data-gap aria-hidden="true">
                    <td></td>
                  </tr>`,
                key: (position) => keys.of(shown[position]),
                keep: this.#focus.row,
                first: printing ? printedRows : undefined,
              })}
            </tbody>
          </table>
        </div>
        <div role="status">
          <slot name="loading" ?hidden=${!!count || !this.loading}
            >${this.#t('dataTable.loading')}</slot
          >
          <slot name="empty" ?hidden=${!!count || this.loading}>${this.emptyLabel || empty}</slot>
        </div>
      </div>
      ${leftOutTemplate(grid)}${footerTemplate(grid)}`;
  }
}
