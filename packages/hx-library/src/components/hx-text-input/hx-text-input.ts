import eye from '@helixui/icons/glyphs/eye';
import eyeOff from '@helixui/icons/glyphs/eye-off';
import cross from '@helixui/icons/glyphs/x';
import { html, nothing, type PropertyValues } from 'lit';
import { guardDoubleClick } from '../../controllers/double-click.js';
import { property, state } from '../../core/property.js';
import type { Violations } from '../../fields/form-control.js';
import { fieldTemplate } from '../../fields/template.js';
import { HelixTextControl } from '../../fields/text-control.js';
import { keepWholePaste } from '../../fields/whole-paste.js';
import { localize } from '../../i18n/messages.js';
import { applyMask } from '../../parsing/mask.js';
import { affixStyles } from '../../styles/affix.js';
import { fieldStyles } from '../../styles/field.js';
import { glyphStyles } from '../../styles/glyph.js';
import { inputBoxStyles } from '../../styles/input-box.js';
import { glyphButton } from '../../templates/glyph-button.js';
import { messages } from './hx-text-input.messages.js';
import { styles } from './hx-text-input.styles.js';
import { maskEdit } from './mask-edit.js';
import type { MaskHistory } from './mask-history.js';

const types = ['text', 'email', 'password', 'tel', 'url', 'search', 'number', 'date'] as const;
export type TextInputType = (typeof types)[number];

/**
 * Use it for a name, an address or any short answer. A password has a button that reveals it.
 *
 * @tag hx-text-input
 * @summary A field for one line of text.
 * @slot prefix - An icon or text before the value.
 * @slot suffix - An icon or text after the value, such as a unit.
 * @csspart box - The frame round the input.
 * @csspart input - The native `input`.
 * @csspart clear-button - The button that empties the field.
 * @csspart reveal-button - The button that shows a password.
 * @csspart input-wrapper - Another name for `box`.
 * @cssprop --hx-input-bg - The background.
 * @cssprop --hx-input-border-color - The border colour.
 * @cssprop --hx-input-border-radius - The corner radius.
 */
export class HelixTextInput extends HelixTextControl<HTMLInputElement> {
  static override styles = [fieldStyles, affixStyles, glyphStyles, inputBoxStyles, styles];

  /** The kind of text, as on a native input. */
  @property({ oneOf: types }) type!: TextInputType;

  /** A regular expression that the whole text must match. `title` words the error. */
  @property() pattern!: string;

  /** The lowest number or earliest date. */
  @property() min!: string;

  /** The highest number or latest date. */
  @property() max!: string;

  /** The step between valid numbers, or `any`. */
  @property() step!: string;

  /** Shows a button that empties the field. */
  @property({ type: Boolean }) clearable!: boolean;

  /**
   * A shape such as `(###) ###-####`: `#` is a digit, `A` a letter, `*` either, and `\` makes the
   * next character literal. Text that doesn't fit stays as typed and is invalid.
   */
  @property() mask!: string;

  @state() private revealed?: boolean;

  readonly #t = localize(this, messages);
  #history?: MaskHistory;
  #loading?: Promise<unknown>;

  constructor() {
    super();
    guardDoubleClick(this);
  }

  protected override get formState(): string | null {
    return this.type === 'password' ? null : super.formState;
  }

  protected override resetValue(): void {
    this.revealed = false;
    this.#history?.restart('');
    super.resetValue();
  }

  protected override format(text: string): string {
    const shaped = this.#shape(text);
    this.#history?.assign(shaped);
    return shaped;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    if (this.mask)
      this.#loading ??= import('./mask-history.js').then(
        ({ MaskHistory }) => (this.#history = new MaskHistory(this.control, this)),
        console.error,
      );
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    await this.#loading;
    return super.getUpdateComplete();
  }

  #shape(text: string): string {
    // The browser takes plain spaces off an address, and leaves those that come with a paste.
    if (!this.mask && /email|url/.test(this.type))
      return text.replace(/^[\s\p{Cf}]+|[\s\p{Cf}]+$/gu, '');
    return (this.mask && applyMask(this.mask, text)?.text) || text;
  }

  protected override validate(): Violations {
    const { mask, value } = this;
    return mask && value && !applyMask(mask, value)?.complete
      ? { ...super.validate(), patternMismatch: this.#t('textInput.mask', { mask }) }
      : super.validate();
  }

  #onInput(event: InputEvent): void {
    if (this.mask && !event.isComposing) maskEdit(this.control, this.mask, event);
    const text =
      this.mask || event.isComposing ? this.control.value : this.#shape(this.control.value);
    if (text !== this.control.value) this.control.value = text;
    if (!event.isComposing) this.#history?.record();
    this.onInput();
  }

  /** Composed text is masked once it is final, and no `input` follows to say so. */
  #onCompositionEnd(): void {
    const text = this.#shape(this.value);
    if (text !== this.value) this.#replace(text);
    this.#history?.record();
  }

  #replace(text: string): void {
    this.control.value = text;
    this.control.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true }));
  }

  #clear(): void {
    this.focus();
    this.#replace('');
    this.onChange();
  }

  #clearButton() {
    if (!this.clearable || this.readonly || this.isDisabled || !this.value) return nothing;
    const label = this.#t('textInput.clear');
    return glyphButton({ part: 'clear-button', label, icon: cross, onClick: () => this.#clear() });
  }

  #revealButton() {
    const { revealed } = this;
    return glyphButton({
      part: 'reveal-button',
      label: this.#t(revealed ? 'textInput.hidePassword' : 'textInput.showPassword'),
      icon: revealed ? eyeOff : eye,
      disabled: this.isDisabled,
      onClick: () => (this.revealed = !revealed),
    });
  }

  protected override render() {
    const { view, type, revealed, readonly } = this;
    const secret = type === 'password';
    const onPaste = this.maxlength === undefined ? nothing : keepWholePaste;
    const affix = (name: string) =>
      view.needsSlot(name) ? html`<slot id=${name} name=${name}></slot>` : nothing;

    return fieldTemplate(
      view,
      html`<div part="box input-wrapper" class="box ${readonly ? 'readonly' : ''}">
        ${affix('prefix')}<input
          id="control"
          part="input"
          class="input"
          dir="auto"
          aria-describedby="prefix suffix help-text error"
          type=${secret && revealed ? 'text' : type}
          name=${this.name || nothing}
          value=${this.defaultValue || nothing}
          placeholder=${this.placeholder || nothing}
          title=${(this.pattern && this.getAttribute('title')) || nothing}
          pattern=${this.pattern || nothing}
          minlength=${this.minlength ?? nothing}
          maxlength=${this.maxlength ?? nothing}
          min=${this.min || nothing}
          max=${this.max || nothing}
          step=${this.step || nothing}
          autocomplete=${this.autocomplete || nothing}
          inputmode=${this.inputmode || nothing}
          spellcheck=${secret ? 'false' : nothing}
          ?required=${view.required}
          ?disabled=${view.disabled}
          ?readonly=${readonly}
          @input=${this.#onInput}
          @paste=${onPaste}
          @drop=${onPaste}
          @compositionend=${this.#onCompositionEnd}
          @change=${this.onChange}
        />${affix('suffix')}${this.#clearButton()}${secret ? this.#revealButton() : nothing}
      </div>`,
    );
  }
}
