import { toneTokens } from '@helixui/tokens/sheets';
import { html, nothing } from 'lit';
import { HelixElement } from '../../core/element.js';
import { property } from '../../core/property.js';
import { sizes, type Size } from '../../core/sizes.js';
import { watchSlots } from '../../core/slots.js';
import { followLanguage } from '../../i18n/language.js';
import { localize } from '../../i18n/messages.js';
import { barStyles } from '../../styles/bar.js';
import { baseStyles } from '../../styles/base.js';
import { toneStyles } from '../../styles/tone.js';
import {
  fraction,
  percent,
  progressVariants,
  toneOf,
  type ProgressVariant,
} from '../../templates/progress.js';
import { messages } from '../../templates/progress.messages.js';
import { styles } from './hx-progress-bar.styles.js';

/**
 * Use it for a task that is under way. For a measurement, use `hx-meter`.
 *
 * @tag hx-progress-bar
 * @summary Shows how far a task has come.
 * @slot label - The label, in place of the `label` attribute.
 * @csspart caption - The row that holds the label and the percentage.
 * @csspart track - The native `progress`.
 * @csspart label - The label.
 * @fires {CustomEvent<null>} hx-complete - The value reached `max`.
 */
export class HelixProgressBar extends HelixElement {
  static override styles = [baseStyles, toneStyles, barStyles, styles];
  static override tokens = [toneTokens];

  /** How far it has come. Without one it is indeterminate. */
  @property({ type: Number }) value: number | undefined;

  /** The value at the start. */
  @property({ type: Number, default: 0 }) min!: number;

  /** The value at the end. */
  @property({ type: Number, default: 100 }) max!: number;

  /** Shows that work goes on, and not how much is left. */
  @property({ type: Boolean }) indeterminate!: boolean;

  /** What is being done. */
  @property() label!: string;

  /** A line under the bar. */
  @property() description!: string;

  /** The bar's thickness. */
  @property({ attribute: 'hx-size', oneOf: sizes }) size!: Size;

  /** The bar's colour. */
  @property({ oneOf: progressVariants }) variant!: ProgressVariant;

  readonly #t = localize(this, messages);
  readonly #language = followLanguage(this);
  readonly #hasSlot = watchSlots(this);
  #wasComplete: boolean | undefined;

  get #percent(): number | undefined {
    const { value, min, max } = this;
    return this.indeterminate || value === undefined
      ? undefined
      : percent(fraction(value, min, max));
  }

  protected override updated(): void {
    const before = this.#wasComplete;
    this.#wasComplete = this.#percent === 100;
    if (this.#wasComplete && before === false) this.emit('hx-complete');
  }

  protected override render() {
    const done = this.#percent;
    const labelled = !!this.label || this.#hasSlot('label');
    return html`<div part="caption" class="caption" aria-hidden="true" ?hidden=${!labelled}>
        <span part="label" id="label"><slot name="label" class="isolate">${this.label}</slot></span>
        ${done === undefined ? '' : (done / 100).toLocaleString(this.#language(), { style: 'percent' })}
      </div>
      <progress
        part="track"
        class="${toneOf(this.variant)} ${this.size}"
        max="100"
        value=${done ?? nothing}
        aria-labelledby=${labelled ? 'label' : nothing}
        aria-label=${labelled ? nothing : (this.getAttribute('aria-label') ?? this.#t('progress.label'))}
        aria-describedby="description"
      ></progress>
      <p id="description" ?hidden=${!this.description}><bdi>${this.description}</bdi></p>`;
  }
}
