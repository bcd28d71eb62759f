import { css, html } from 'lit';
import { HelixElement } from '../../core/element.js';
import { property } from '../../core/property.js';
import { baseStyles } from '../../styles/base.js';

const styles = css`
  :host {
    display: block;
    color: var(--hx-color-text-primary);
    line-height: var(--hx-line-height-normal);
  }
  div {
    --_block: var(--hx-space-3);
    --_inline: 0;
  }
  .condensed {
    --_block: var(--hx-space-1);
  }
  .bordered,
  .striped {
    --_inline: var(--hx-space-4);
  }
  .bordered {
    overflow: hidden;
    border: 1px solid var(--hx-color-border-default);
    border-radius: var(--hx-border-radius-md);
  }
  ::slotted(:not(:first-child)) {
    border-top: 1px solid var(--hx-color-border-subtle);
  }
  .striped ::slotted(:nth-child(even)) {
    background: var(--hx-color-surface-sunken);
  }
`;

/**
 * Use it for the facts of one record, or for answers to check before sending.
 *
 * @tag hx-structured-list
 * @summary Rows of labels and values.
 * @slot - The `hx-structured-list-row` elements.
 * @csspart list - The element with the `list` role.
 */
export class HelixStructuredList extends HelixElement {
  static override styles = [baseStyles, styles];

  /** Draws a frame round it. */
  @property({ type: Boolean }) bordered!: boolean;

  /** Sets the rows closer. */
  @property({ type: Boolean }) condensed!: boolean;

  /** Shades every other row. */
  @property({ type: Boolean }) striped!: boolean;

  protected override render() {
    const looks = (['bordered', 'condensed', 'striped'] as const).filter((look) => this[look]);
    return html`<div part="list" class=${looks.join(' ')} role="list"><slot></slot></div>`;
  }
}
