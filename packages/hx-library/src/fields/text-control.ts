import type { PropertyValues } from 'lit';
import { asText, property } from '../core/property.js';
import { localize } from '../i18n/messages.js';
import { HelixFormControl, type FormValue, type Violations } from './form-control.js';
import { makeRoom } from './template.js';
import { messages } from './text-control.messages.js';

type Native = HTMLInputElement | HTMLTextAreaElement;

/**
 * A field whose value is the text of a native `input` or `textarea`. The native control holds the
 * text and computes its validity, so typing is never written back and the caret stays put.
 *
 * @fires {CustomEvent<{value: string}>} hx-input - The user changed the text.
 * @fires {CustomEvent<{value: string}>} hx-change - The user finished changing the text.
 */
export abstract class HelixTextControl<Control extends Native> extends HelixFormControl<Control> {
  /** The text at first and after a reset. */
  @property({ attribute: 'value', reflect: true }) defaultValue!: string;

  /** An example, shown while the field is empty. It is no substitute for a label. */
  @property() placeholder!: string;

  /** Whether the text can be read and posted but not changed. */
  @property({ type: Boolean, reflect: true }) readonly!: boolean;

  /** The fewest characters that the user may enter. */
  @property({ type: Number }) minlength?: number;

  /** The most characters that the user may enter. */
  @property({ type: Number }) maxlength?: number;

  /** What the browser may fill in, such as `given-name`. */
  @property() autocomplete!: string;

  /** The on-screen keyboard to show, such as `numeric`. */
  @property() inputmode!: string;

  readonly #t = localize(this, messages);
  /** Text that has yet to be written to the native control. */
  #assigned: string | undefined;
  #dirty = false;

  /** The current text. */
  @property({ attribute: false })
  get value(): string {
    return this.#assigned ?? (this.hasUpdated ? this.control.value : this.defaultValue);
  }
  set value(value: string | null | undefined) {
    this.#dirty = value !== undefined;
    this.#assigned = value === undefined ? this.defaultValue : asText(value);
    this.requestUpdate();
  }

  /** Where the selection starts. */
  get selectionStart(): number | null {
    return this.control.selectionStart;
  }

  /** Where the selection ends. */
  get selectionEnd(): number | null {
    return this.control.selectionEnd;
  }

  /** Selects all the text. */
  select(): void {
    this.control.select();
  }

  /** Selects part of the text, or places the caret. */
  setSelectionRange(start: number, end: number, direction?: 'forward' | 'backward' | 'none'): void {
    this.control.setSelectionRange(start, end, direction);
  }

  protected get formValue(): FormValue {
    return this.control.value;
  }

  protected get formState(): string | null {
    return this.#dirty && this.autocomplete !== 'off' ? this.control.value : null;
  }

  protected restoreValue(state: string): void {
    this.value = state;
  }

  protected resetValue(): void {
    this.value = undefined;
  }

  /** The form in which text assigned by a script is shown. */
  protected format(text: string): string {
    return text;
  }

  protected override edit(): void {
    this.#dirty = true;
    super.edit();
  }

  /** Listens to the native control's `input`, which goes on to the page by itself. */
  protected onInput(): void {
    this.edit();
    this.emit('hx-input', { value: this.value });
  }

  /** Listens to the native control's `change`, which doesn't leave the shadow root. */
  protected onChange(): void {
    // Password managers may set the text and send `change` alone.
    this.requestUpdate();
    this.commit({ value: this.value });
  }

  protected validate(): Violations {
    const { validity } = this.control;
    if (validity.valid) return {};
    const { type, title, min, max, step } = this.control as HTMLInputElement;
    const t = this.#t;
    const wording: Record<string, () => string> = {
      badInput: () => t(type === 'date' ? 'text.date' : 'text.number'),
      valueMissing: () => t('text.required'),
      typeMismatch: () => t(type === 'url' ? 'text.url' : 'text.email'),
      patternMismatch: () => title || t('text.pattern'),
      tooShort: () => t('text.tooShort', { count: this.minlength ?? 0 }),
      tooLong: () => t('text.tooLong', { count: this.maxlength ?? 0 }),
      rangeUnderflow: () => t('text.min', { min }),
      rangeOverflow: () => t('text.max', { max }),
      stepMismatch: () => t('text.step', { step: step || 1 }),
    };
    return Object.fromEntries(
      Object.entries(wording)
        .filter(([flag]) => validity[flag as keyof ValidityState])
        .map(([flag, word]) => [flag, word()]),
    );
  }

  protected override firstUpdated(): void {
    // The user may have typed into a server-rendered control before this script arrived.
    const { value, defaultValue } = this.control;
    if (value && value !== defaultValue) this.edit();
  }

  protected override updated(changed: PropertyValues): void {
    if (!this.#dirty && changed.has('defaultValue')) this.#assigned = this.defaultValue;
    if (this.#assigned !== undefined) {
      const { control } = this;
      const text = this.format(this.#assigned);
      this.#assigned = undefined;
      if (control.value !== text || control.validity.badInput) control.value = text;
    }
    makeRoom(this.control);
    super.updated(changed);
  }
}
