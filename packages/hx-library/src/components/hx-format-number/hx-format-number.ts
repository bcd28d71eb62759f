import { html } from 'lit';
import { HelixElement } from '../../core/element.js';
import { property } from '../../core/property.js';
import { surviveTranslators } from '../../core/translation.js';
import { warn } from '../../core/warn.js';
import { followLanguage } from '../../i18n/language.js';
import { clamp } from '../../parsing/clamp.js';

surviveTranslators();

const types = ['decimal', 'currency', 'percent', 'unit', 'bytes'] as const;
const byteUnits = ['byte', 'kilobyte', 'megabyte', 'gigabyte', 'terabyte', 'petabyte'];

/**
 * It follows the nearest `lang`. Only money and bytes are rounded unless you ask, and a value that
 * isn't a number is shown as given.
 *
 * @tag hx-format-number
 * @summary Writes a number as the reader's language does.
 */
export class HelixFormatNumber extends HelixElement {
  /** The number. For `percent`, 1 is 100%. */
  @property({ type: Object }) value: number | string | undefined;

  /** What the number measures. */
  @property({ oneOf: types }) type!: (typeof types)[number];

  /** The ISO 4217 code, for `currency`. */
  @property({ default: 'USD' }) currency!: string;

  /** A unit that `Intl` knows, such as `milliliter`. Any other is written after the number as given. */
  @property() unit!: string;

  /** The fewest digits after the decimal sign. */
  @property({ attribute: 'minimum-fraction-digits', type: Number }) minimumFractionDigits:
    number | undefined;

  /** The most digits after the decimal sign. */
  @property({ attribute: 'maximum-fraction-digits', type: Number }) maximumFractionDigits:
    number | undefined;

  readonly #language = followLanguage(this);

  #format(value: number): string {
    const { type, unit, minimumFractionDigits } = this;
    const write = (number: number, options: Intl.NumberFormatOptions, digits?: number) =>
      number.toLocaleString(this.#language(), {
        ...options,
        minimumFractionDigits,
        maximumFractionDigits:
          this.maximumFractionDigits ?? (digits && Math.max(digits, minimumFractionDigits ?? 0)),
      });
    if (type === 'currency') return write(value, { style: type, currency: this.currency });
    if (type === 'bytes') {
      const power = clamp(Math.floor(Math.log10(Math.abs(value)) / 3), 0, 5);
      return write(value / 1000 ** power, { style: 'unit', unit: byteUnits[power] }, 1);
    }
    if (type !== 'unit') return write(value, { style: type }, 20);
    const known = unit
      .split('-per-')
      .every((part) => Intl.supportedValuesOf('unit').includes(part));
    return known ? write(value, { style: type, unit }, 20) : `${write(value, {}, 20)}\u00a0${unit}`;
  }

  protected override render() {
    const given = `${this.value ?? ''}`.trim();
    try {
      if (/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/.test(given))
        return html`<bdi translate="no">${this.#format(+given)}</bdi>`;
    } catch (error) {
      warn(this, String(error));
    }
    return html`<bdi translate="no">${given}</bdi>`;
  }
}
