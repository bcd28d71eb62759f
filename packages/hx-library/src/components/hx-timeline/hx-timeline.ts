import { css, html, nothing } from 'lit';
import { HelixElement } from '../../core/element.js';
import { property } from '../../core/property.js';
import { baseStyles } from '../../styles/base.js';

/**
 * Items are shown in the order in which they are written.
 *
 * @tag hx-timeline
 * @summary Events in the order of time.
 * @slot - The `hx-timeline-item` elements.
 * @csspart list - The element with the `list` role.
 */
export class HelixTimeline extends HelixElement {
  static override styles = [
    baseStyles,
    css`
      :host {
        display: block;
      }
    `,
  ];

  /** The accessible name. */
  @property() label!: string;

  protected override render() {
    return html`<div part="list" role="list" aria-label=${this.label || nothing}>
      <slot></slot>
    </div>`;
  }
}
