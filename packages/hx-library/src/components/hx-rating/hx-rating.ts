import star from '@helixui/icons/glyphs/star';
import { html, nothing, type PropertyValues } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { logicalKey } from '../../controllers/navigation.js';
import { isRtl } from '../../core/dom.js';
import { property, state, unset } from '../../core/property.js';
import { HelixFormControl, type FormValue, type Violations } from '../../fields/form-control.js';
import { fieldTemplate } from '../../fields/template.js';
import { localize } from '../../i18n/messages.js';
import { clamp } from '../../parsing/clamp.js';
import { addSteps, toDecimal } from '../../parsing/step.js';
import { fieldStyles } from '../../styles/field.js';
import { glyphStyles } from '../../styles/glyph.js';
import { glyph } from '../../templates/glyph.js';
import { messages } from './hx-rating.messages.js';
import { styles } from './hx-rating.styles.js';

const mostSymbols = 20;

/**
 * Use it to ask how good something was, or with `readonly` to show an average. To keys and screen
 * readers it is a slider. A value of 0 is no rating, and posts nothing.
 *
 * @tag hx-rating
 * @summary A rating in stars.
 * @slot icon - A symbol in place of the star. It is copied for each place, and should be drawn in `currentColor`.
 * @csspart symbols - The row of symbols.
 * @csspart symbol - Each symbol.
 * @csspart base - Another name for `symbols`.
 * @cssprop --hx-rating-color - The colour of the filled symbols.
 * @fires {CustomEvent<{value: number}>} hx-change - The user chose another rating.
 * @fires {CustomEvent<{value: number}>} hx-hover - The pointer is over another rating; 0 when it leaves.
 */
export class HelixRating extends HelixFormControl {
  static override styles = [fieldStyles, glyphStyles, styles];

  /** The rating at first and after a reset. */
  @property({ attribute: 'value', type: Number, default: 0, reflect: true }) defaultValue!: number;

  /** The rating. */
  @property({ attribute: false, type: Number, follows: 'defaultValue' }) value!: number;

  /** The number of symbols, up to 20. */
  @property({ type: Number, default: 5 }) max!: number;

  /** The smallest part of a symbol that can be chosen, such as 0.5. */
  @property({ type: Number, default: 1 }) precision!: number;

  /** Whether the rating can be read and posted but not changed. */
  @property({ type: Boolean, reflect: true }) readonly!: boolean;

  @state() private hovered?: number;
  @state() private icon?: Element | undefined;

  readonly #t = localize(this, messages);

  /** Always `rating`. */
  get type(): string {
    return 'rating';
  }

  get #max(): number {
    return clamp(Math.trunc(this.max), 1, mostSymbols);
  }

  get #step(): number {
    return this.precision > 0 && this.precision < 1 ? this.precision : 1;
  }

  get #editable(): boolean {
    return !this.readonly && !this.isDisabled;
  }

  protected get formValue(): FormValue {
    return this.value ? toDecimal(this.value) : null;
  }

  protected get formState(): string {
    return String(this.value);
  }

  protected restoreValue(state: string): void {
    this.value = +state;
  }

  protected resetValue(): void {
    unset(this, 'value');
  }

  protected validate(): Violations {
    const [{ value }, max] = [this, this.#max];
    if (value > max) return { rangeOverflow: this.#t('rating.between', { max }) };
    if (value < 0) return { rangeUnderflow: this.#t('rating.between', { max }) };
    return this.required && !value ? { valueMissing: this.#t('rating.required') } : {};
  }

  #choose(wanted: number): void {
    const value = clamp(wanted, 0, this.#max);
    if (value === this.value || !this.#editable) return;
    this.value = value;
    this.editAndNotify();
    this.commit({ value });
  }

  #valueAt({ clientX }: MouseEvent): number {
    const { left, right, width } = this.control.getBoundingClientRect();
    const along = Math.max(0, isRtl(this) ? right - clientX : clientX - left) / width;
    return Math.min(this.#max, addSteps(along * this.#max, 1, this.#step, 0));
  }

  #hover(value: number): void {
    if (value === (this.hovered ?? 0) || (value && !this.#editable)) return;
    this.hovered = value;
    this.emit('hx-hover', { value });
  }

  #onPointerMove(event: PointerEvent): void {
    if (event.pointerType === 'mouse') this.#hover(this.#valueAt(event));
  }

  /** A click that comes from a label or a script has no place, and chooses nothing. */
  #onClick(event: MouseEvent): void {
    if (event.detail) this.#choose(this.#valueAt(event));
  }

  #onKeyDown(event: KeyboardEvent): void {
    const key = logicalKey(event);
    const steps = { ArrowRight: 1, ArrowUp: 1, ArrowLeft: -1, ArrowDown: -1 }[key];
    const from = clamp(this.value, 0, this.#max);
    const next = steps
      ? addSteps(from, steps, this.#step, 0)
      : { Home: 0, Backspace: 0, Delete: 0, End: this.#max }[key];
    if (next === undefined) return;
    event.preventDefault();
    this.#hover(0);
    this.#choose(next);
  }

  #onIconChange({ target }: Event): void {
    this.icon = (target as HTMLSlotElement).assignedElements()[0];
  }

  protected override updated(changed: PropertyValues): void {
    const shown = this.hovered ? this.hovered : this.value;
    if (this.ariaLabel) this.control.removeAttribute('aria-labelledby');
    this.control.style.setProperty('--_share', String(shown / this.#max));
    super.updated(changed);
    // A `label` names only native controls.
    const named = this.labels.length || this.ariaLabel || this.hasAttribute('aria-labelledby');
    if (!named) this.control.setAttribute('aria-labelledby', 'label');
  }

  protected override render() {
    const { view, value, icon } = this;
    const max = this.#max;
    const symbol = () =>
      html`<span part="symbol" class="symbol"
        >${guard([icon], () => icon?.cloneNode(true) ?? glyph(star))}</span
      >`;
    const symbols = Array.from({ length: max }, symbol);
    return fieldTemplate(
      view,
      html`<div
          id="control"
          part="symbols base"
          role="slider"
          tabindex=${view.disabled ? nothing : 0}
          aria-valuemin="0"
          aria-valuemax=${max}
          aria-valuenow=${value}
          aria-valuetext=${value ? this.#t('rating.value', { value, max }) : this.#t('rating.none')}
          aria-readonly=${this.readonly || nothing}
          aria-disabled=${view.disabled || nothing}
          @click=${this.#onClick}
          @keydown=${this.#onKeyDown}
          @pointermove=${this.#onPointerMove}
          @pointerleave=${() => this.#hover(0)}
        >
          <div class="row" aria-hidden="true">${symbols}</div>
          <div class="row filled" aria-hidden="true">${symbols}</div>
        </div>
        <slot name="icon" hidden @slotchange=${this.#onIconChange}></slot>`,
    );
  }
}
