import { html, nothing } from 'lit';
import { HelixElement } from '../../core/element.js';
import { state } from '../../core/property.js';
import { baseStyles } from '../../styles/base.js';
import { itemStyles } from './hx-carousel.styles.js';

/**
 * Put it in `hx-carousel`. While it is out of view, nothing in it can be reached.
 *
 * @tag hx-carousel-item
 * @summary One slide.
 * @slot - The content.
 */
export class HelixCarouselItem extends HelixElement {
  static override styles = [baseStyles, itemStyles];
  static override immediate = true;

  /** @internal */
  @state() place?: { label: string; kind: string; away: boolean };

  protected override render() {
    const { label, kind, away } = this.place ?? {};
    return html`<div
      role="group"
      aria-roledescription=${kind ?? nothing}
      aria-label=${label ?? nothing}
      ?inert=${away}
    >
      <slot></slot>
    </div>`;
  }
}
