import { css, html } from 'lit';
import { hostStyle, length } from '../../controllers/host-style.js';
import { HelixElement } from '../../core/element.js';
import { property } from '../../core/property.js';
import { alignments, gaps, layoutStyles, type Alignment, type Gap } from '../../styles/layout.js';

const ownGaps = ['', ...gaps] as const;
const steps = { none: 0, xs: 1, sm: 2, md: 4, lg: 6, xl: 8 };
const spaceOf = (gap: Gap | '') => gap && `calc(${steps[gap]} * var(--hx-space-1))`;

const styles = css`
  :host {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
  }
`;

/**
 * With `min-column-width` it fits as many columns as there is room for, up to `columns`.
 *
 * @tag hx-grid
 * @summary Lays its children out in rows and columns.
 * @slot - The children, which may be `hx-grid-item` elements.
 */
export class HelixGrid extends HelixElement {
  static override styles = [layoutStyles, styles];

  /** A number of equal columns, or a list of tracks such as `2fr 1fr`. */
  @property() columns!: string;

  /** The narrowest that a column may be, as a CSS length. */
  @property({ attribute: 'min-column-width' }) minColumnWidth!: string;

  /** The space between children. */
  @property({ oneOf: gaps, reflect: true }) gap!: Gap;

  /** The space between rows, if not `gap`. */
  @property({ attribute: 'row-gap', oneOf: ownGaps }) rowGap!: Gap | '';

  /** The space between columns, if not `gap`. */
  @property({ attribute: 'column-gap', oneOf: ownGaps }) columnGap!: Gap | '';

  /** Where children sit in the height of their cells. */
  @property({ oneOf: alignments, reflect: true }) align!: Alignment;

  /** Where children sit in the width of their cells. */
  @property({ oneOf: alignments }) justify!: Alignment;

  constructor() {
    super();
    hostStyle(this, () => ({
      'grid-template-columns': this.#tracks,
      'row-gap': spaceOf(this.rowGap),
      'column-gap': spaceOf(this.columnGap),
      'justify-items': this.justify !== 'stretch' && this.justify,
    }));
  }

  get #tracks(): string {
    const count = Number(this.columns);
    if (!this.minColumnWidth) return count ? `repeat(${count}, minmax(0, 1fr))` : this.columns;
    const gap = spaceOf(this.columnGap) || 'var(--_gap)';
    const share = count ? `(100% + ${gap}) / ${count} - ${gap} - 0.1px` : '0px';
    return `repeat(auto-fill, minmax(clamp(${share}, ${length(this.minColumnWidth)}, 100%), 1fr))`;
  }

  protected override render() {
    return html`<slot></slot>`;
  }
}
