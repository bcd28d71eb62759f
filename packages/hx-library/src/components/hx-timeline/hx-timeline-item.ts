import { toneTokens } from '@helixui/tokens/sheets';
import { css, html, nothing } from 'lit';
import { HelixElement } from '../../core/element.js';
import { followLanguage } from '../../core/language.js';
import { property } from '../../core/property.js';
import { formatMoment, parseMoment } from '../../parsing/moment.js';
import { baseStyles } from '../../styles/base.js';
import { toneStyles } from '../../styles/tone.js';

const variants = ['default', 'primary', 'info', 'success', 'warning', 'danger'] as const;

const styles = css`
  :host {
    display: block;
    color: var(--hx-color-text-primary);
    line-height: var(--hx-line-height-normal);
  }
  [role] {
    position: relative;
    display: flex;
    gap: var(--hx-space-3);
  }
  :host(:not(:last-child)) [role] {
    padding-bottom: var(--hx-space-5);
  }
  :host(:not(:last-child)) [role]::before {
    content: '';
    position: absolute;
    inset-block: 1.75rem 0.25rem;
    inset-inline-start: calc(0.75rem - 1px);
    border-inline-start: 2px solid var(--hx-color-border-default);
  }
  [name='icon'] {
    display: grid;
    flex: none;
    place-items: center;
    width: 1.5rem;
    height: 1.5rem;
    color: var(--_text);
  }
  i {
    border: 0.375rem solid;
    border-radius: 50%;
    outline: 0.25rem solid var(--_surface);
  }
  .content {
    min-width: 0;
    overflow-wrap: anywhere;
  }
  [name='heading'] {
    display: block;
    font-weight: var(--hx-font-weight-semibold);
  }
  [name='heading']::slotted(*) {
    margin: 0;
    font: inherit;
  }
  time {
    display: block;
    color: var(--hx-color-text-secondary);
    font-size: var(--hx-font-size-sm);
  }
`;

/**
 * Put it in `hx-timeline`.
 *
 * @tag hx-timeline-item
 * @summary One event.
 * @slot heading - What happened.
 * @slot - The details.
 * @slot icon - An icon in place of the dot.
 * @csspart marker - The dot's wrapper.
 * @csspart time - The date and time.
 */
export class HelixTimelineItem extends HelixElement {
  static override styles = [baseStyles, toneStyles, styles];
  static override tokens = [toneTokens];

  /** When it happened, in ISO 8601. Other text is shown as given. */
  @property() datetime!: string;

  /** The marker's colour. The text must say the same, as not everyone sees colour. */
  @property({ oneOf: variants }) variant!: (typeof variants)[number];

  readonly #language = followLanguage(this);

  protected override render() {
    const { datetime } = this;
    const moment = parseMoment(datetime);
    return html`<div role="listitem">
      <slot name="icon" part="marker" class=${this.variant}><i></i></slot>
      <div class="content">
        <slot name="heading"></slot>
        <time part="time" datetime=${moment ? datetime : nothing}
          >${moment ? formatMoment(moment, this.#language()) : datetime}</time
        >
        <slot></slot>
      </div>
    </div>`;
  }
}
