import { html, isServer, nothing, type PropertyValues } from 'lit';
import { logicalKey } from '../../controllers/navigation.js';
import { isRtl, textOf } from '../../core/dom.js';
import { asText, property } from '../../core/property.js';
import { HelixFormControl, type FormValue, type Violations } from '../../fields/form-control.js';
import { fieldTemplate } from '../../fields/template.js';
import { followLanguage } from '../../i18n/language.js';
import { localize } from '../../i18n/messages.js';
import { fromJson } from '../../parsing/json.js';
import { machineNumber } from '../../parsing/number.js';
import { addSteps, fitsStep, toDecimal } from '../../parsing/step.js';
import { fieldStyles } from '../../styles/field.js';
import { fraction } from '../../templates/progress.js';
import { messages } from './hx-slider.messages.js';
import { styles } from './hx-slider.styles.js';

/** More ticks than this would run together. */
const mostTicks = 50;

const finite = (number: number, fallback: number) => (isFinite(number) ? number : fallback);

/**
 * Use it where a rough position matters more than an exact number, as on a pain scale. A value that
 * a script sets off the scale is kept and flagged, where a native slider would change it.
 *
 * @tag hx-slider
 * @summary A number, or a range of two, chosen on a track.
 * @attr {string} aria-valuetext - What a screen reader says in place of a single thumb's number. Keep it up to date, or use `formatValue`.
 * @slot min-label - What the low end means.
 * @slot max-label - What the high end means.
 * @csspart track - The track.
 * @csspart fill - The chosen part of the track.
 * @csspart input - Each native `input`.
 * @csspart value - The value, with `show-value`.
 * @csspart value-display - Another name for `value`.
 * @csspart slider - The track and the value.
 * @csspart tick - Each tick.
 * @cssprop --hx-slider-track-color - The colour of the track.
 * @cssprop --hx-slider-fill-color - The colour of the chosen part and the thumbs.
 * @fires {CustomEvent<{value: number | number[]}>} hx-input - The user is moving a thumb.
 * @fires {CustomEvent<{value: number | number[]}>} hx-change - The user let go of a thumb.
 */
export class HelixSlider extends HelixFormControl<HTMLInputElement> {
  static override styles = [fieldStyles, styles];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'aria-valuetext'];
  }

  /** The number at first and after a reset; for a range, two with a comma between. */
  @property({ attribute: 'value', reflect: true }) defaultValue!: string;

  /** The low end. */
  @property({ type: Number, default: 0 }) min!: number;

  /** The high end. */
  @property({ type: Number, default: 100 }) max!: number;

  /** The distance between values. */
  @property({ type: Number, default: 1 }) step!: number;

  /** Shows the value beside the track. */
  @property({ attribute: 'show-value', type: Boolean }) showValue!: boolean;

  /** Marks each step on the track, if there are at most 50. */
  @property({ attribute: 'show-ticks', type: Boolean }) showTicks!: boolean;

  /** Has two thumbs, and posts two entries. */
  @property({ type: Boolean }) range!: boolean;

  /** Words a value for the eye and the ear, as "7, severe" does. */
  @property({ attribute: false }) formatValue?: (value: number) => string;

  readonly #t = localize(this, messages);
  readonly #language = followLanguage(this);
  #assigned: string | undefined;

  /** The number; for a range, the low and the high. */
  @property({ attribute: false })
  get value(): number | number[] {
    const values = this.#values;
    return this.range ? values : (values[0] ?? 0);
  }
  set value(value: number | readonly number[] | string | null | undefined) {
    this.#assigned = value === undefined ? undefined : asText(fromJson(value));
    this.requestUpdate();
  }

  /** Always `range`. */
  get type(): string {
    return 'range';
  }

  get #scale() {
    const min = finite(this.min, 0);
    const step = this.step > 0 ? finite(this.step, 1) : 1;
    return { min, max: Math.max(min, finite(this.max, 100)), step };
  }

  get #values(): number[] {
    const { min, max, step } = this.#scale;
    const [first, second] = (this.#assigned ?? this.defaultValue).split(',').map(machineNumber);
    const last = addSteps(max, 0, step, min);
    if (this.range) return [first ?? min, second ?? last].sort((a, b) => a - b);
    return [first ?? Math.min(last, addSteps((min + max + step) / 2, 0, step, min))];
  }

  get #inputs(): HTMLInputElement[] {
    return [...this.renderRoot.querySelectorAll('input')];
  }

  #word(value: number): string {
    return this.formatValue?.(value) ?? toDecimal(value, this.#language());
  }

  protected get formValue(): FormValue {
    return this.#values.map((value) => toDecimal(value));
  }

  protected get formState(): string | null {
    return this.#assigned ?? null;
  }

  protected restoreValue(state: string): void {
    this.value = state;
  }

  protected resetValue(): void {
    this.value = undefined;
  }

  protected validate(): Violations {
    const { min, max, step } = this.#scale;
    const values = this.#values;
    const between = () => this.#t('slider.between', { min, max });
    return {
      ...(values.some((value) => value < min) && { rangeUnderflow: between() }),
      ...(values.some((value) => value > max) && { rangeOverflow: between() }),
      ...(values.some((value) => !fitsStep(value, step, min)) && {
        stepMismatch: this.#t('slider.step', { step }),
      }),
    };
  }

  /** A thumb stops at the other one. */
  #onInput(event: Event): void {
    const input = event.target as HTMLInputElement;
    const [low = 0, high = 0] = this.#values;
    const moved = input.valueAsNumber;
    if (!this.range) this.value = moved;
    else if (input === this.control) this.value = [Math.min(moved, high), high];
    else this.value = [low, Math.max(moved, low)];
    this.edit();
    this.emit('hx-input', { value: this.value });
  }

  /** WebKit mirrors a right-to-left slider, but not its arrow keys. */
  #onKeyDown(event: KeyboardEvent): void {
    const steps = { ArrowLeft: -1, ArrowRight: 1 }[logicalKey(event)];
    if (!steps || !isRtl(this) || event.defaultPrevented) return;
    event.preventDefault();
    const input = event.target as HTMLInputElement;
    const before = input.value;
    input.stepUp(steps);
    if (input.value === before) return;
    input.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true }));
    this.#onChange();
  }

  #onChange(): void {
    this.commit({ value: this.value });
  }

  protected override firstUpdated(): void {
    // The user may have moved a server-rendered thumb before this script arrived.
    const inputs = this.#inputs;
    const moved = inputs.some(({ value, defaultValue }) => defaultValue && value !== defaultValue);
    if (!moved || Object.keys(this.validate()).length) return;
    this.#assigned = inputs.map(({ value }) => value).join();
    this.edit();
  }

  protected override updated(changed: PropertyValues): void {
    const { min, max, step } = this.#scale;
    const values = this.#values;
    const share = (value = min) => fraction(value, min, max);
    const style = this.renderRoot.querySelector<HTMLElement>('.slider')?.style;
    style?.setProperty('--_from', String(this.range ? share(values[0]) : 0));
    style?.setProperty('--_to', String(share(values.at(-1))));
    style?.setProperty('--_last-tick', String(share(addSteps(max, 0, step, min))));
    // Room for the longest value, or the track would move under the pointer.
    const longest = Math.max(
      ...[min, max, addSteps(max, -1, step, min)].map((one) => this.#word(one).length),
    );
    style?.setProperty('--_digits', String(this.range ? longest * 2 + 2 : longest));
    super.updated(changed);
    this.#inputs.forEach((input, index) => {
      if (input.valueAsNumber !== values[index]) input.valueAsNumber = values[index] ?? min;
      if (this.range)
        input.ariaLabel = this.#t(index ? 'slider.to' : 'slider.from', { label: this.#name });
    });
  }

  get #name(): string {
    const names = [...this.labels, ...this.renderRoot.querySelectorAll('#label')];
    return this.ariaLabel ?? textOf(...names);
  }

  #thumb(value: number, index: number) {
    const { min, max, step } = this.#scale;
    return html`<input
      id=${index ? 'upper' : 'control'}
      part="input"
      type="range"
      min=${min}
      max=${max}
      step=${step}
      value=${isServer ? value : nothing}
      aria-valuetext=${(!this.range && this.getAttribute('aria-valuetext')) || this.#word(value)}
      aria-describedby="help-text error min min-label max max-label"
      ?disabled=${this.isDisabled}
      @keydown=${this.#onKeyDown}
      @input=${this.#onInput}
      @change=${this.#onChange}
    />`;
  }

  protected override render() {
    const { min, max, step } = this.#scale;
    const values = this.#values;
    const steps = Math.floor((max - min) / step + 1e-9);
    const ticks = Array.from(
      { length: this.showTicks && steps <= mostTicks ? steps + 1 : 0 },
      () => html`<span part="tick"></span>`,
    );
    return fieldTemplate(
      this.view,
      html`<div part="slider" class="slider">
        <div class="rail">
          <div part="track" class="track"><div part="fill" class="fill"></div></div>
          <div class="ticks">${ticks}</div>
          ${values.map((value, index) => this.#thumb(value, index))}
        </div>
        <span part="value value-display" class="value" aria-hidden="true" ?hidden=${!this.showValue}
          ><bdi translate="no">${values.map((value) => this.#word(value)).join(' – ')}</bdi></span
        >
        <div class="ends">
          <slot id="min-label" name="min-label" class="isolate"></slot
          ><slot id="max-label" name="max-label" class="isolate"></slot>
        </div>
        <span id="min" hidden
          >${this.hasSlot('min-label') ? `${toDecimal(min, this.#language())}:` : ''}</span
        >
        <span id="max" hidden
          >${this.hasSlot('max-label') ? `${toDecimal(max, this.#language())}:` : ''}</span
        >
      </div>`,
    );
  }
}
