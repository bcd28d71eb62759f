import { css, html } from 'lit';
import { HelixElement } from '../../core/element.js';
import { property } from '../../core/property.js';

/**
 * Use it for words that sighted users get from the layout.
 *
 * @tag hx-visually-hidden
 * @summary Text that is read out but not drawn.
 * @slot - The text.
 */
export class HelixVisuallyHidden extends HelixElement {
  static override styles = css`
    :host(:not([focusable]:focus-within)) {
      position: absolute !important;
      width: 1px !important;
      height: 1px !important;
      overflow: hidden !important;
      clip-path: inset(50%) !important;
      white-space: nowrap !important;
    }
  `;

  /** Shows it while something inside has focus, as a skip link should be. */
  @property({ type: Boolean, reflect: true }) focusable!: boolean;

  protected override render() {
    return html`<slot></slot>`;
  }
}
