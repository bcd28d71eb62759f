import { html } from 'lit';
import { ChildrenController } from '../../controllers/children.js';
import { pageStyles } from '../../controllers/page-styles.js';
import { textOf, uniqueId } from '../../core/dom.js';
import { HelixElement } from '../../core/element.js';
import { property } from '../../core/property.js';
import { sizes, type Size } from '../../core/sizes.js';
import { watchSlots } from '../../core/slots.js';
import {
  fieldClasses,
  fieldMessages,
  requiredMark,
  type FieldView,
} from '../../fields/template.js';
import { attributeLender, setDescribedBy } from '../../page/lend.js';
import { fieldStyles } from '../../styles/field.js';
import { frameStyles, styles } from './hx-field.styles.js';

type Native = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

const layouts = ['column', 'inline'] as const;
const isNative = (child: Element): child is Native =>
  child.matches('input:not([type=hidden]), select, textarea');

/**
 * Use it where the control must be a native one: for password managers, for jQuery, or for a page
 * that works with no script. No id crosses a shadow root, so it lends the control the ARIA
 * attributes that the page hasn't written, and keeps a hidden copy of its hint and error beside it.
 *
 * @tag hx-field
 * @summary A label, a hint and an error round a native control.
 * @slot - The native `input`, `select` or `textarea`.
 * @slot label - The label. A `label` element with `for` names the control with no script.
 * @slot description - Longer guidance, between the label and the hint.
 * @slot help-text - The hint, in place of the `help-text` attribute.
 * @slot help - Another name for the `help-text` slot.
 * @slot error - The error, in place of the `error` attribute.
 * @csspart field - The outer element.
 * @csspart label - The label.
 * @csspart required-indicator - The asterisk of a required field.
 * @csspart help-text - The hint.
 * @csspart error - The error message.
 * @csspart control - The control's wrapper.
 * @csspart error-message - Another name for `error`.
 * @cssprop --hx-input-bg - The background.
 * @cssprop --hx-input-border-color - The border colour.
 * @cssprop --hx-input-border-radius - The corner radius.
 */
export class HelixField extends HelixElement {
  static override styles = [fieldStyles, styles];

  /** The visible label. */
  @property() label!: string;

  /** A hint, shown under the label. */
  @property({ attribute: 'help-text' }) helpText!: string;

  /** An error to show. */
  @property() error!: string;

  /** Makes the control required. */
  @property({ type: Boolean }) required!: boolean;

  /** Disables the control. */
  @property({ type: Boolean }) disabled!: boolean;

  /** The height and text size. */
  @property({ attribute: 'hx-size', oneOf: sizes }) size!: Size;

  /** Whether the label is above the control, or beside it where there is room. */
  @property({ oneOf: layouts }) layout!: (typeof layouts)[number];

  readonly #hasSlot = watchSlots(this);
  readonly #natives = new ChildrenController(this, isNative, {
    characterData: true,
    attributeFilter: ['required', 'disabled', 'aria-label', 'aria-describedby', 'aria-invalid'],
  });
  readonly #lend = attributeLender();
  #copy?: HTMLElement;
  #described: Native | undefined;

  constructor() {
    super();
    pageStyles(this, frameStyles);
  }

  /** Moves focus to the control. */
  override focus(options?: FocusOptions): void {
    this.#natives.items[0]?.focus(options);
  }

  get #invalid(): boolean {
    return !!this.error || this.#hasSlot('error');
  }

  #textOf(selector: string): string {
    return textOf(...this.renderRoot.querySelectorAll(selector));
  }

  #onLabelClick(event: Event): void {
    const target = event.target as Element;
    if (target.closest('label')?.control || target.closest('a, button')) return;
    this.focus();
    this.#natives.items[0]?.click();
  }

  #describe(control: Native | undefined, text: string): void {
    const id = uniqueId('hx-field');
    const copy = (this.#copy ??= Object.assign(document.createElement('span'), {
      id,
      hidden: true,
    }));
    // Markup that was saved from a live page holds the copy of an earlier element.
    for (const stale of this.querySelectorAll(':scope > span[hidden][id^=hx-field-]')) {
      if (stale === copy) continue;
      setDescribedBy(control, stale.id, false);
      stale.remove();
    }
    if (control !== this.#described) setDescribedBy(this.#described, copy.id, false);
    this.#described = control;
    setDescribedBy(control, copy.id, !!text);
    if (copy.textContent !== text) copy.textContent = text;
    if (!text) copy.remove();
    else if (copy.parentNode !== this) this.append(copy);
  }

  protected override updated(): void {
    const [control] = this.#natives.items;
    const named = !!control?.labels?.length || control?.hasAttribute('aria-labelledby');
    this.#lend(control, {
      'aria-label': (!named && this.#textOf('#label')) || undefined,
      'aria-invalid': this.#invalid ? 'true' : undefined,
      required: this.required ? '' : undefined,
      disabled: this.disabled ? '' : undefined,
    });
    this.#describe(control, control ? this.#textOf('.description, #help-text, #error') : '');
  }

  protected override render() {
    const { label, helpText, error, disabled } = this;
    const invalid = this.#invalid;
    const required = this.required || (this.hasUpdated && !!this.#natives.items[0]?.required);
    const captioned =
      label || helpText || invalid || this.#hasSlot('label', 'help-text', 'help', 'description');
    const classes = fieldClasses(this.size, { invalid, disabled, captioned });
    const view: FieldView = {
      label,
      helpText,
      error,
      required,
      disabled,
      classes,
      announce: true,
      needsSlot: () => true,
    };
    return html`<div part="field" class="field ${classes} ${this.layout}">
      <div class="caption">
        <div id="label" part="label" class="label" @click=${this.#onLabelClick}>
          <slot name="label">${label}</slot>${requiredMark(view)}
        </div>
        <slot name="description" class="description"></slot>${fieldMessages(view)}
      </div>
      <div part="control" class="control"><slot></slot></div>
    </div>`;
  }

  protected override firstUpdated(): void {
    // A server can't see the control, so the first render must not either.
    if (this.#natives.items[0]?.required) queueMicrotask(() => this.requestUpdate());
  }
}
