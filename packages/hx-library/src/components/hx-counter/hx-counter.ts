import { css, html, type PropertyValues } from 'lit';
import { HelixElement } from '../../core/element.js';
import { property, state } from '../../core/property.js';
import { sizes, type Size } from '../../core/sizes.js';
import { followLanguage } from '../../i18n/language.js';
import { baseStyles } from '../../styles/base.js';
import { figureStyles } from '../../styles/figure.js';
import { visuallyHiddenStyles } from '../../styles/visually-hidden.js';

const formats = ['integer', 'decimal'] as const;
const easings = ['ease-out', 'linear', 'ease-in', 'ease-in-out'] as const;

const styles = css`
  :host {
    position: relative;
    display: block;
  }
  .figure {
    display: block;
  }
`;

/**
 * Use it for a figure that is for show, never for a clinical value: on its way it displays numbers
 * that are not true. Screen readers, and users who ask for less motion, get only the last.
 *
 * @tag hx-counter
 * @summary A number that counts up to its value.
 * @csspart label - The label.
 * @csspart value - The figure.
 */
export class HelixCounter extends HelixElement {
  static override styles = [baseStyles, figureStyles, visuallyHiddenStyles, styles];

  /** The number at which it ends. That is never rounded. */
  @property({ type: Number, default: 0 }) value!: number;

  /** How many milliseconds the count takes. */
  @property({ type: Number, default: 1000 }) duration!: number;

  /** How the pace changes on the way. */
  @property({ oneOf: easings }) easing!: (typeof easings)[number];

  /** Whether it counts in whole numbers or in hundredths. */
  @property({ oneOf: formats }) format!: (typeof formats)[number];

  /** Text before the number. */
  @property() override prefix!: string;

  /** Text after the number. */
  @property() suffix!: string;

  /** What is counted. */
  @property() label!: string;

  /** The figure's size. */
  @property({ attribute: 'hx-size', oneOf: sizes }) size!: Size;

  /** The number on show while it counts. */
  @state() private passing: number | undefined;

  readonly #language = followLanguage(this);
  #reached = 0;
  #frame = 0;

  #count(): void {
    const { value, duration, easing } = this;
    const from = this.passing ?? this.#reached;
    this.#reached = value;
    cancelAnimationFrame(this.#frame);
    const moves = duration > 0 && !matchMedia('(prefers-reduced-motion: reduce)').matches;
    // An animation of nothing, for its clock and its easing.
    const { effect } = this.animate(null, { duration: moves ? duration : 0, easing });
    const step = () => {
      const progress = this.isConnected ? effect?.getComputedTiming().progress : null;
      this.passing = progress == null ? undefined : from + (value - from) * progress;
      if (progress != null) this.#frame = requestAnimationFrame(step);
    };
    queueMicrotask(step);
  }

  protected override updated(changed: PropertyValues): void {
    if (changed.has('value')) this.#count();
  }

  protected override render() {
    const digits = this.format === 'decimal' ? 2 : 0;
    const write = (value: number, maximumFractionDigits: number) =>
      this.prefix +
      value.toLocaleString(this.#language(), {
        minimumFractionDigits: digits,
        maximumFractionDigits,
      }) +
      this.suffix;
    const final = write(this.value, 20);
    return html`<span part="label" class="label"><bdi>${this.label}</bdi></span>
      <span part="value" class="figure ${this.size}" aria-hidden="true"
        ><bdi translate="no"
          >${this.passing === undefined ? final : write(this.passing, digits)}</bdi
        ></span
      >
      <span class="visually-hidden" role="status">${final}</span>`;
  }
}
