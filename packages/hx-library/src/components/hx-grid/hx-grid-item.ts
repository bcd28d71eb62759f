import { css, html } from 'lit';
import { hostStyle } from '../../controllers/host-style.js';
import { HelixElement } from '../../core/element.js';
import { property } from '../../core/property.js';

/**
 * Put it in `hx-grid`. Reading order follows the markup, wherever it is placed.
 *
 * @tag hx-grid-item
 * @summary A child that spans columns or has a place of its own.
 * @slot - The content.
 */
export class HelixGridItem extends HelixElement {
  static override styles = css`
    :host {
      display: block;
      min-width: 0;
    }
    :host([hidden]) {
      display: none !important;
    }
  `;

  /** Its `grid-column`, such as `1 / -1`. */
  @property() column!: string;

  /** Its `grid-row`. */
  @property() row!: string;

  /** How many columns it covers. */
  @property({ type: Number }) span: number | undefined;

  constructor() {
    super();
    hostStyle(this, () => ({
      'grid-column': this.column,
      'grid-column-end': !!this.span && `span ${this.span}`,
      'grid-row': this.row,
    }));
  }

  protected override render() {
    return html`<slot></slot>`;
  }
}
