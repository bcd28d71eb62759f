import { toneTokens } from '@helixui/tokens/sheets';
import { html, nothing } from 'lit';
import { HelixElement } from '../../core/element.js';
import { property } from '../../core/property.js';
import { sizes, type Size } from '../../core/sizes.js';
import { localize } from '../../i18n/messages.js';
import { clamp } from '../../parsing/clamp.js';
import { baseStyles } from '../../styles/base.js';
import { ringStyles } from '../../styles/ring.js';
import { toneStyles } from '../../styles/tone.js';
import {
  fraction,
  percent,
  progressVariants,
  toneOf,
  type ProgressVariant,
} from '../../templates/progress.js';
import { messages } from '../../templates/progress.messages.js';
import { styles } from './hx-progress-ring.styles.js';

/**
 * Use it where a bar doesn't fit.
 *
 * @tag hx-progress-ring
 * @summary Shows how far a task has come, as a circle.
 * @slot - Text in the middle, such as the percentage.
 * @csspart ring - The element with the `progressbar` role.
 * @csspart base - Another name for `ring`.
 * @csspart track - The whole circle.
 * @csspart indicator - The arc.
 * @csspart label - The text in the middle.
 * @cssprop --hx-progress-ring-size - The diameter.
 */
export class HelixProgressRing extends HelixElement {
  static override styles = [baseStyles, toneStyles, ringStyles, styles];
  static override tokens = [toneTokens];

  /** How far it has come. Without one it is indeterminate. */
  @property({ type: Number }) value: number | undefined;

  /** The value at the end. */
  @property({ type: Number, default: 100 }) max!: number;

  /** The diameter. */
  @property({ attribute: 'hx-size', oneOf: sizes }) size!: Size;

  /** The line's thickness, in hundredths of the diameter. */
  @property({ attribute: 'stroke-width', type: Number, default: 8 }) strokeWidth!: number;

  /** The line's colour. */
  @property({ oneOf: progressVariants }) variant!: ProgressVariant;

  /** The accessible name. */
  @property() label!: string;

  readonly #t = localize(this, messages);

  protected override render() {
    const done = this.value === undefined ? undefined : percent(fraction(this.value, 0, this.max));
    const stroke = clamp(this.strokeWidth, 1, 50);
    const radius = 50 - stroke / 2;
    return html`<div
      part="ring base"
      class="ring ${toneOf(this.variant)} ${this.size} ${done === undefined ? 'busy' : ''}"
      role="progressbar"
      aria-label=${this.label || this.#t('progress.label')}
      aria-valuenow=${done ?? nothing}
    >
      <svg viewBox="0 0 100 100" stroke-width=${stroke} aria-hidden="true">
        <circle part="track" cx="50" cy="50" r=${radius} />
        <circle
          part="indicator"
          class="arc"
          cx="50"
          cy="50"
          r=${radius}
          pathLength="100"
          stroke-dasharray="${done ?? 25} 100"
        />
      </svg>
      <span part="label"><slot class="isolate"></slot></span>
    </div>`;
  }
}
