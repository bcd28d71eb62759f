import { html, nothing, type PropertyValues } from 'lit';
import { property } from '../../core/property.js';
import type { Violations } from '../../fields/form-control.js';
import { fieldTemplate } from '../../fields/template.js';
import { HelixTextControl } from '../../fields/text-control.js';
import { localize } from '../../i18n/messages.js';
import { clamp } from '../../parsing/clamp.js';
import { plain } from '../../parsing/text.js';
import { fieldStyles } from '../../styles/field.js';
import { inputBoxStyles } from '../../styles/input-box.js';
import { messages } from './hx-otp-input.messages.js';
import { styles } from './hx-otp-input.styles.js';

const longestCode = 32;

/**
 * Use it for a code sent by text message or shown by an authenticator. It is one field underneath,
 * so a code can be pasted or filled in whole. Spaces and dashes are dropped; a pasted code that is
 * too long is kept and flagged.
 *
 * @tag hx-otp-input
 * @summary A field for a one-time code, with a box for each character.
 * @csspart cells - The row of boxes.
 * @csspart box - Each box.
 * @csspart input - The native `input`, which lies unseen over the boxes.
 * @cssprop --hx-input-bg - The background.
 * @cssprop --hx-input-border-color - The border colour.
 * @cssprop --hx-input-border-radius - The corner radius.
 * @fires {CustomEvent<{value: string}>} hx-complete - The user has entered a whole code.
 */
export class HelixOtpInput extends HelixTextControl<HTMLInputElement> {
  static override styles = [fieldStyles, inputBoxStyles, styles];

  /** How many characters the code has. */
  @property({ type: Number, default: 6 }) length!: number;

  /** Whether the code may hold letters as well as digits. */
  @property({ type: Boolean }) alphanumeric!: boolean;

  readonly #t = localize(this, messages);
  #drawn = '';

  /** Always `text`. */
  get type(): string {
    return 'text';
  }

  get #length(): number {
    return clamp(Math.trunc(this.length), 1, longestCode);
  }

  #fits(text: string): boolean {
    return (this.alphanumeric ? /^[\da-z]*$/i : /^\d*$/).test(text);
  }

  /** A code is a secret, and is of no use a second time. */
  protected override get formState(): null {
    return null;
  }

  protected override format(text: string): string {
    return plain(text).replace(/[ -]/g, '');
  }

  protected override validate(): Violations {
    const { value } = this;
    const length = this.#length;
    if (value ? value.length === length && this.#fits(value) : !this.required) return {};
    const message = this.#t(this.alphanumeric ? 'otp.characters' : 'otp.digits', { length });
    if (!value) return { valueMissing: message };
    if (!this.#fits(value)) return { patternMismatch: message };
    return value.length < length ? { tooShort: message } : { tooLong: message };
  }

  /** A single key that can't be part of the code does nothing, as at a native `maxlength`. */
  #onBeforeInput(event: InputEvent): void {
    if (event.inputType !== 'insertText' || event.data?.length !== 1) return;
    const full = this.value.length >= this.#length && this.selectionStart === this.selectionEnd;
    if (full || !this.#fits(plain(event.data))) event.preventDefault();
  }

  #tidy(): void {
    const { control } = this;
    const text = this.format(control.value);
    if (text === control.value) return;
    const caret = this.format(control.value.slice(0, control.selectionStart ?? 0)).length;
    control.value = text;
    control.setSelectionRange(caret, caret);
  }

  #onInput(event: Event): void {
    const composing = (event as Partial<InputEvent>).isComposing;
    if (!composing) this.#tidy();
    this.onInput();
    const { value } = this;
    if (!composing && value.length === this.#length && this.#fits(value))
      this.emit('hx-complete', { value });
  }

  /** The input's own text isn't laid out as the boxes are, so a click must be placed by them. */
  #onClick({ clientX, detail }: MouseEvent): void {
    if (detail !== 1) return;
    const boxes = [...this.renderRoot.querySelectorAll('.box')];
    const index = boxes.findLastIndex((box) => box.getBoundingClientRect().left <= clientX);
    this.setSelectionRange(index, index + 1);
    this.requestUpdate();
  }

  readonly #redraw = () => this.requestUpdate();

  #cells() {
    const { value, hasUpdated } = this;
    this.#drawn = value;
    const count = clamp(value.length, this.#length, longestCode);
    const start = Math.min(hasUpdated ? (this.selectionStart ?? 0) : 0, count - 1);
    const end = Math.max(hasUpdated ? (this.selectionEnd ?? 0) : 0, start + 1);
    return Array.from({ length: count }, (_, index) => {
      const current = index >= start && index < end ? 'current' : '';
      return html`<span
        part="box"
        class="box ${current} ${this.readonly ? 'readonly' : ''}"
        aria-hidden="true"
        >${value[index]}</span
      >`;
    });
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    // A script's text reaches the input only now, after the boxes have been drawn.
    if (this.value !== this.#drawn) this.requestUpdate();
  }

  protected override render() {
    const { view } = this;
    return fieldTemplate(
      view,
      html`<div class="row">
        <div part="cells" class="cells" dir="ltr">
          ${this.#cells()}<input
            id="control"
            part="input"
            name=${this.name || nothing}
            value=${this.defaultValue || nothing}
            autocomplete=${this.autocomplete || 'one-time-code'}
            inputmode=${this.inputmode || (this.alphanumeric ? 'text' : 'numeric')}
            spellcheck="false"
            ?required=${view.required}
            ?disabled=${view.disabled}
            ?readonly=${this.readonly}
            @beforeinput=${this.#onBeforeInput}
            @input=${this.#onInput}
            @compositionend=${this.#onInput}
            @change=${this.onChange}
            @click=${this.#onClick}
            @keyup=${this.#redraw}
            @focus=${this.#redraw}
            @select=${this.#redraw}
          />
        </div>
      </div>`,
    );
  }
}
