import previous from '@helixui/icons/glyphs/chevron-left';
import next from '@helixui/icons/glyphs/chevron-right';
import first from '@helixui/icons/glyphs/chevrons-left';
import last from '@helixui/icons/glyphs/chevrons-right';
import { html, nothing, type TemplateResult } from 'lit';
import { guardDoubleClick } from '../../controllers/double-click.js';
import { NavigationController } from '../../controllers/navigation.js';
import { isTag } from '../../core/dom.js';
import { HelixElement } from '../../core/element.js';
import { property } from '../../core/property.js';
import { localize } from '../../i18n/messages.js';
import { announce } from '../../page/announce.js';
import { clamp } from '../../parsing/clamp.js';
import { safeUrl } from '../../parsing/url.js';
import { baseStyles } from '../../styles/base.js';
import { glyphStyles } from '../../styles/glyph.js';
import { glyph } from '../../templates/glyph.js';
import { messages } from './hx-pagination.messages.js';
import { styles } from './hx-pagination.styles.js';
import { pageRange } from './page-range.js';

const arrows = { first, previous, next, last };
const whole = (value: number, least: number, most: number) => clamp(Math.floor(value), least, most);

/**
 * Use it under a long list. With `href-template` the pages are real links, which suits a site that a
 * server renders. In a narrow container the numbers give way to "Page 3 of 20". The left
 * and right arrow keys move focus along it.
 *
 * @tag hx-pagination
 * @summary Moves between the pages of a list.
 * @csspart nav - The landmark.
 * @csspart list - The list of pages.
 * @csspart button - Each button or link.
 * @csspart page-size - The page size's label and select.
 * @csspart page-size-wrapper - Another name for `page-size`.
 * @csspart page-size-label - Another name for `page-size`.
 * @csspart item - What holds each button or link.
 * @csspart ellipsis - The mark for pages left out.
 * @csspart page-size-select - The select.
 * @cssprop --hx-pagination-active-bg - The ground of the current page.
 * @cssprop --hx-pagination-active-color - The number of the current page.
 * @fires {CustomEvent<{page: number}>} hx-page-change - The user chose another page. Cancel it to stay on this one and keep a link from being followed.
 * @fires {CustomEvent<{pageSize: number}>} hx-page-size-change - The user chose another page size.
 */
export class HelixPagination extends HelixElement {
  static override styles = [baseStyles, glyphStyles, styles];

  /** How many pages there are. */
  @property({ attribute: 'total-pages', type: Number, default: 1 }) totalPages!: number;

  /** The page that is showing, counted from 1. */
  @property({ attribute: 'current-page', type: Number, default: 1, reflect: true })
  currentPage!: number;

  /** How many pages are offered on each side of the current one. */
  @property({ attribute: 'sibling-count', type: Number, default: 1 }) siblingCount!: number;

  /** How many pages are always offered at each end. */
  @property({ attribute: 'boundary-count', type: Number, default: 1 }) boundaryCount!: number;

  /** Adds buttons for the first and the last page. */
  @property({ attribute: 'show-first-last', type: Boolean }) showFirstLast!: boolean;

  /** The landmark's name, in place of the translated one. */
  @property() label!: string;

  /** How many items a page holds. */
  @property({ attribute: 'page-size', type: Number, default: 25, reflect: true }) pageSize!: number;

  /** The page sizes to choose from, separated by spaces or commas. */
  @property({ attribute: 'page-sizes', default: '10 25 50 100' }) pageSizes!: string;

  /** Adds a select for the page size. */
  @property({ attribute: 'show-page-size', type: Boolean }) showPageSize!: boolean;

  /** A URL in which `{page}` stands for the page's number, or `{index}` for it counted from 0, as in Drupal. */
  @property({ attribute: 'href-template' }) hrefTemplate!: string;

  readonly #t = localize(this, messages);
  readonly #keys = new NavigationController({
    axis: () => 'horizontal',
    wrap: false,
    // Home and End scroll the page.
    ends: false,
    items: () =>
      [...this.renderRoot.querySelectorAll<HTMLElement>('a, button')].filter(
        (control) => control.offsetWidth,
      ),
  });

  constructor() {
    super();
    guardDoubleClick(this);
  }

  get #total(): number {
    return whole(this.totalPages, 1, Number.MAX_SAFE_INTEGER);
  }

  get #current(): number {
    return whole(this.currentPage, 1, this.#total);
  }

  #onClick(event: MouseEvent, page: number): void {
    const isLink = isTag(event.currentTarget, 'a');
    const wasNumber = (event.currentTarget as Element).matches('.number *');
    const elsewhere = isLink && (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey);
    if (page === this.#current || elsewhere) return;
    if (!this.emit('hx-page-change', { page }, { cancelable: true })) return event.preventDefault();
    const go = () => {
      this.currentPage = page;
      this.flush();
      // The numbers have moved along, and focus would be left on another page's.
      if (wasNumber) this.renderRoot.querySelector<HTMLElement>('[aria-current]')?.focus();
      if (!isLink) announce(this, this.#t('pagination.position', { page, total: this.#total }));
    };
    // A link must keep its URL until the browser has followed it.
    if (isLink) setTimeout(go);
    else go();
  }

  #onPageSize({ target }: Event): void {
    this.pageSize = Number((target as HTMLSelectElement).value);
    this.emit('hx-page-size-change', { pageSize: this.pageSize });
  }

  /** At an end an arrow is marked as disabled but keeps focus, which a native `disabled` would drop. */
  #renderControl(page: number, label: string, content: unknown, isArrow = false): TemplateResult {
    const here = page === this.#current;
    const off = here && isArrow;
    const current = here && !isArrow ? 'page' : nothing;
    const href = safeUrl(
      this.hrefTemplate.replaceAll('{page}', `${page}`).replaceAll('{index}', `${page - 1}`),
    );
    const onClick = (event: MouseEvent) => this.#onClick(event, page);
    return href && !off
      ? html`<a
          part="button"
          href=${href}
          aria-label=${label}
          aria-current=${current}
          @click=${onClick}
          >${content}</a
        >`
      : html`<button
          part="button"
          aria-label=${label}
          aria-current=${current}
          aria-disabled=${off || nothing}
          @click=${onClick}
        >
          ${content}
        </button>`;
  }

  #renderArrow(name: keyof typeof arrows, page: number): TemplateResult {
    const label = this.#t(`pagination.${name}`);
    return html`<li part="item">
      ${this.#renderControl(whole(page, 1, this.#total), label, glyph(arrows[name]), true)}
    </li>`;
  }

  #renderNumber(page: number): TemplateResult {
    const text = this.#t('pagination.number', { number: page });
    return page
      ? html`<li part="item" class="number">
          ${this.#renderControl(page, this.#t('pagination.page', { page }), text)}
        </li>`
      : html`<li part="ellipsis" class="number gap" aria-hidden="true"></li>`;
  }

  #renderPageSize(): TemplateResult {
    const sizes = new Set([...this.pageSizes.split(/[\s,]+/).map(Number), this.pageSize]);
    const option = (size: number) =>
      html`<option value=${size} ?selected=${size === this.pageSize}>
        ${this.#t('pagination.number', { number: size })}
      </option>`;
    return html`<label part="page-size page-size-wrapper page-size-label">
      ${this.#t('pagination.pageSize')}
      <select part="page-size-select" @change=${this.#onPageSize}>
        ${[...sizes]
          .filter((size) => size > 0)
          .sort((a, b) => a - b)
          .map(option)}
      </select>
    </label>`;
  }

  protected override updated(): void {
    const select = this.renderRoot.querySelector('select');
    if (select) select.value = `${this.pageSize}`;
  }

  protected override render() {
    const [page, total, ends] = [this.#current, this.#total, this.showFirstLast];
    const pages = pageRange(
      total,
      page,
      whole(this.siblingCount, 0, 20),
      whole(this.boundaryCount, 0, 20),
    );
    const places = pages.length + (ends ? 4 : 2);
    return html`<nav part="nav" aria-label=${this.label || this.#t('pagination.label')}>
      <ul
        part="list"
        role="list"
        @keydown=${this.#keys}
        class=${places > 9 ? 'long' : places > 5 ? 'medium' : ''}
      >
        ${ends ? this.#renderArrow('first', 1) : nothing} ${this.#renderArrow('previous', page - 1)}
        ${pages.map((number) => this.#renderNumber(number))}
        <li class="position">${this.#t('pagination.position', { page, total })}</li>
        ${this.#renderArrow('next', page + 1)} ${ends ? this.#renderArrow('last', total) : nothing}
      </ul>
      ${this.showPageSize ? this.#renderPageSize() : nothing}
    </nav>`;
  }
}
