import { toneTokens } from '@helixui/tokens/sheets';
import { html, nothing } from 'lit';
import { HelixElement } from '../../core/element.js';
import { property } from '../../core/property.js';
import { followLanguage } from '../../i18n/language.js';
import { localize } from '../../i18n/messages.js';
import { clamp } from '../../parsing/clamp.js';
import { barStyles } from '../../styles/bar.js';
import { baseStyles } from '../../styles/base.js';
import { toneStyles } from '../../styles/tone.js';
import { fraction } from '../../templates/progress.js';
import { messages } from './hx-meter.messages.js';
import { styles } from './hx-meter.styles.js';

/**
 * Use it for a measurement on a known scale. The value is always written in full, also when it is
 * off the scale, with "low" or "high" when it is out of range.
 *
 * @tag hx-meter
 * @summary Shows a value within a range.
 * @slot label - The label, in place of the `label` attribute.
 * @csspart caption - The row that holds the label and the value.
 * @csspart track - The bar.
 * @csspart base - The whole.
 * @csspart label - The label.
 */
export class HelixMeter extends HelixElement {
  static override styles = [baseStyles, toneStyles, barStyles, styles];
  static override tokens = [toneTokens];

  /** The measurement. Without one, a dash is shown. */
  @property({ type: Number }) value: number | undefined;

  /** The bottom of the scale. */
  @property({ type: Number, default: 0 }) min!: number;

  /** The top of the scale. */
  @property({ type: Number, default: 100 }) max!: number;

  /** Values below this are low. */
  @property({ type: Number }) low: number | undefined;

  /** Values above this are high. */
  @property({ type: Number }) high: number | undefined;

  /** The best value, which says whether low, high or neither is good. */
  @property({ type: Number }) optimum: number | undefined;

  /** What is measured. */
  @property() label!: string;

  /** The unit, written after the value. */
  @property() unit!: string;

  readonly #t = localize(this, messages);
  readonly #language = followLanguage(this);

  /** -1 for low, 1 for high, and 0 between them. */
  #band(value: number | undefined): number {
    return value === undefined
      ? 0
      : Number(value > (this.high ?? Infinity)) - Number(value < (this.low ?? -Infinity));
  }

  protected override render() {
    const { value, min, max } = this;
    const band = this.#band(value);
    const ranged = (this.low ?? this.high) !== undefined;
    const tone = ranged
      ? ['success', 'warning', 'error'][Math.abs(band - this.#band(this.optimum))]
      : 'primary';
    const number = value?.toLocaleString(this.#language(), { maximumFractionDigits: 20 });
    const amount = number ? `${number} ${this.unit}`.trim() : '–';
    const text = band ? this.#t(band < 0 ? 'meter.low' : 'meter.high', { value: amount }) : amount;
    return html`<div
      part="base"
      role="meter"
      aria-labelledby="label"
      aria-label=${this.getAttribute('aria-label') ?? nothing}
      aria-valuemin=${min}
      aria-valuemax=${max}
      aria-valuenow=${clamp(value ?? min, min, max)}
      aria-valuetext=${text}
    >
      <div part="caption" class="caption">
        <span part="label" id="label"><slot name="label" class="isolate">${this.label}</slot></span
        ><bdi translate="no">${text}</bdi>
      </div>
      <progress
        part="track"
        class=${tone}
        aria-hidden="true"
        value=${fraction(value ?? min, min, max)}
      ></progress>
    </div>`;
  }
}
