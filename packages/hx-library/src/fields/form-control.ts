import type { PropertyValues } from 'lit';
import { HelixFormAssociated } from '../bases/form-associated.js';
import { elementsOf, submitBy } from '../bases/form-methods.js';
import { redrawForPrint } from '../controllers/print.js';
import { setAttribute, setState, textOf } from '../core/dom.js';
import { swallow } from '../core/events.js';
import { asOnServer } from '../core/hydration.js';
import { property, sameItems } from '../core/property.js';
import { sizes, type Size } from '../core/sizes.js';
import { childrenOf, isFilled } from '../core/slots.js';
import { checkQuietly, ErrorTiming, reportAlone, trackPresses, watchForm } from './error-timing.js';
import { editedValues, unreadableTwin } from './fallback.js';
import { copyValuesForPrint } from './printed-values.js';
import { watchSlotted } from './slotted.js';
import { fieldClasses, type FieldView } from './template.js';

/** What a control posts under its name: nothing, one entry, or several. */
export type FormValue = string | File | readonly (string | File)[] | null;

/** The constraints that a value breaks, each with its message. The first is the one shown. */
export type Violations = Partial<Record<keyof ValidityStateFlags, string>>;

const isTextEntry = ({ type = '' }: Element & { type?: string }) =>
  /^(text|search|url|tel|email|password|number|date.*|month|week|time)$/.test(type);

/**
 * A field that behaves in a form as a native one does. A subclass says what it posts, what is
 * wrong with it, and how it is reset and restored; it calls `edit()` and `commit()` when the user
 * changes it. Fields render at once, so the value, the validity and `FormData` always agree.
 *
 * @slot label - The label, in place of the `label` attribute.
 * @slot help-text - The hint, in place of the `help-text` attribute.
 * @slot help - Another name for the `help-text` slot.
 * @slot error - An error to show. Unlike the `error` attribute, it doesn't block a submit.
 * @csspart field - The outer element.
 * @csspart label - The label.
 * @csspart required-indicator - The asterisk of a required field.
 * @csspart help-text - The hint.
 * @csspart error - The error message.
 * @csspart error-message - Another name for `error`.
 * @cssstate user-invalid - An error is showing.
 */
export abstract class HelixFormControl<
  Control extends HTMLElement = HTMLElement,
> extends HelixFormAssociated<Control> {
  static override immediate = true;

  /** The visible label. */
  @property() label!: string;

  /** A hint, shown under the label. */
  @property({ attribute: 'help-text' }) helpText!: string;

  /** An error from the application or the server. It blocks a submit until the user edits. */
  @property() error!: string;

  /** Whether the field must be filled in. */
  @property({ type: Boolean, reflect: true }) required!: boolean;

  /** The height and text size. */
  @property({ attribute: 'hx-size', oneOf: sizes }) size!: Size;

  readonly #timing: ErrorTiming = new ErrorTiming(this);
  #customError = '';
  #errorAnswered = false;
  #violation = '';
  #drawnInvalid?: boolean;
  /** The ids that the template describes the control by, before the host's are added. */
  #describers?: string;
  #awaitedTwin: HTMLInputElement | undefined;
  /** The children at the last render, and the slots that they named. */
  #children: unknown[] = [];

  constructor() {
    super();
    redrawForPrint(this);
    // An outer label clicks the host, where a native field would get the click itself.
    this.addEventListener('click', (event) => {
      if (event.composedPath()[0] !== this) return;
      swallow(event);
      this.focus();
      this.click();
    });
  }

  /** What the field posts. It is read after each render. */
  protected abstract get formValue(): FormValue;

  /** What `restoreValue()` needs after Back, or `null` if nothing may be kept. */
  protected abstract get formState(): string | FormData | null;

  /** Takes the value from `formState`, or from the browser's autofill. */
  protected abstract restoreValue(state: string): void;

  /** Goes back to the default that the attributes give. */
  protected abstract resetValue(): void;

  /** What is wrong with the value. It is called after each render. */
  protected abstract validate(): Violations;

  /** Which constraints the value breaks. */
  get validity(): ValidityState {
    this.flush();
    return this.internals.validity;
  }

  /** Why the value is invalid, in the page's language. */
  get validationMessage(): string {
    return this.willValidate ? this.internals.validationMessage : '';
  }

  /** Whether the field is checked on submit. */
  get willValidate(): boolean {
    this.flush();
    return this.internals.willValidate;
  }

  /** Whether the value is valid. It shows no error. */
  checkValidity(): boolean {
    this.flush();
    return checkQuietly(() => this.internals.checkValidity());
  }

  /** Whether the value is valid. If it isn't, the field shows why and takes focus. */
  reportValidity(): boolean {
    this.flush();
    return reportAlone(() => this.internals.reportValidity());
  }

  /** Makes the field invalid with this message, until it is called with an empty one. */
  setCustomValidity(message: string): void {
    this.#customError = message;
    this.requestUpdate();
  }

  /**
   * The field's name as a user sees it, for an error summary.
   * @internal
   */
  get labelText(): string {
    const inner = this.shadowRoot?.getElementById('label');
    return (inner && textOf(inner)) || (this.control.ariaLabel ?? '');
  }

  /**
   * Whether the user has changed the value since the last reset.
   * @internal
   */
  get edited(): boolean {
    return this.#timing.edited;
  }

  override connectedCallback(): void {
    // With no shadow root yet, the twin goes on showing, and the field posts nothing.
    this.#awaitedTwin = this.shadowRoot ? undefined : unreadableTwin(this);
    if (this.#awaitedTwin) {
      this.#awaitedTwin.onblur = () =>
        setTimeout(() => this.#awaitedTwin && this.isConnected && this.connectedCallback());
      return;
    }
    trackPresses(this);
    // Moving a field may change its labels.
    this.requestUpdate();
    super.connectedCallback();
  }

  /** @internal */
  override flush(): void {
    if (!this.#awaitedTwin) super.flush();
  }

  protected override childrenChanged(): void {
    if (this.firstElementChild) {
      watchSlotted(this);
      super.childrenChanged();
    }
    if (this.hasUpdated && !sameItems(childrenOf(this), this.#children)) this.requestUpdate();
  }

  /** Whether the page has filled any of these slots. `''` is the default one. */
  protected hasSlot(...names: string[]): boolean {
    return isFilled(this, names);
  }

  /**
   * Enter in a form with no submit button, which HTML submits unless it has several text fields.
   * @internal
   */
  submitAlone(enter: Event): void {
    const { form } = this;
    enter.preventDefault();
    if (form && elementsOf(form).filter(isTextEntry).length < 2) submitBy(form);
  }

  protected override takeOver(fallback: Element): void {
    const focused = fallback.contains((this.getRootNode() as Document).activeElement);
    const twin = (fallback.querySelector('input,select,textarea') ?? fallback) as HTMLInputElement;
    const { value, selectionStart, selectionEnd } = twin;
    const form = document.createElement('form');
    form.append(fallback);
    // Outside the page, Firefox would read a number's text in another language.
    if (twin.value !== value) twin.value = value;
    // A select's options were taken for the field's own.
    this.requestUpdate();
    // What was typed counts even if a script has since disabled the twin.
    twin.disabled = false;
    const values = editedValues(form);
    if (values) {
      this.takeValues(values, twin);
      this.edit();
    }
    if (!focused) return;
    this.focus();
    const control = this.control as Partial<HTMLInputElement>;
    if (control.selectionStart != null)
      control.setSelectionRange?.(selectionStart ?? 1e9, selectionEnd ?? 1e9);
  }

  /** Takes what the user entered in the native twin, as the twin would have posted it. */
  protected takeValues([value = '']: FormDataEntryValue[], _twin: HTMLInputElement): void {
    this.restoreValue(value as string);
  }

  /** @internal */
  formAssociatedCallback(form: HTMLFormElement | null): void {
    if (form) watchForm(form);
    // A form outside the page has its entries too. In the page, connecting brings the render.
    if (!this.isConnected) this.flush();
  }

  /** @internal */
  formResetCallback(): void {
    this.#timing.reset();
    this.resetValue();
    this.requestUpdate();
  }

  /** @internal */
  formStateRestoreCallback(state: unknown): void {
    if (typeof state === 'string') this.restoreValue(state);
  }

  /** Call when the user has changed the value, before any event reaches the page. */
  protected edit(): void {
    this.#timing.noteEdit();
    this.#errorAnswered = true;
    this.requestUpdate();
  }

  /** As `edit()`, and sends `input`: for an edit that no inner native control reports. */
  protected editAndNotify(): void {
    this.edit();
    this.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true }));
  }

  /** Sends `change` and `hx-change`: the user has settled on a value. */
  protected commit(detail: object): void {
    this.dispatchEvent(new Event('change', { bubbles: true }));
    this.emit('hx-change', detail);
  }

  /** The node that the browser focuses when it reports the field. */
  protected get validationAnchor(): HTMLElement {
    return this.control;
  }

  get #shownError(): string {
    return (this.#timing.shownBy && this.#violation) || this.error;
  }

  /** Whether the field is drawn as invalid. */
  protected get showsError(): boolean {
    return !!this.#shownError || this.hasSlot('error');
  }

  /** What the field templates draw. */
  protected get view(): FieldView {
    const { label, helpText, required, isDisabled: disabled, showsError: invalid } = this;
    const captioned = label || helpText || invalid || this.hasSlot('label', 'help-text', 'help');
    // A server can't see the children, so it draws every slot.
    const all = asOnServer(this);
    return {
      label,
      helpText,
      required,
      disabled,
      error: this.#shownError,
      announce: this.#timing.shownBy !== 'report',
      classes: fieldClasses(this.size, { invalid, disabled, captioned }),
      needsSlot: (...names) => all || names.some((name) => this.#children.includes(name)),
    };
  }

  protected override related(attribute: string): Element[] {
    const outer = super.related(attribute);
    const inner = (ids = '') =>
      ids.split(' ').flatMap((id) => this.shadowRoot?.getElementById(id) ?? []);
    if (attribute === 'aria-describedby') return [...inner(this.#describers), ...outer];
    if (attribute !== 'aria-labelledby' || outer.length || this.ariaLabel) return outer;
    const labels = [...this.labels] as Element[];
    return labels.length ? [...labels, ...inner('label')] : [];
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (changed.has('error')) this.#errorAnswered = false;
  }

  protected override update(changed: PropertyValues): void {
    this.#children = childrenOf(this);
    super.update(changed);
  }

  protected override updated(changed: PropertyValues): void {
    this.#describers ??= this.control.getAttribute('aria-describedby') || 'help-text error';
    // Looking for labels walks the document, so only fields that can have one do it.
    if (this.id || this.closest('label')) this.forward('aria-labelledby');
    super.updated(changed);
    this.#publishValue();
    const drawn = this.#shownError;
    this.#publishValidity();
    this.#markInvalid();
    copyValuesForPrint(this.renderRoot);
    if (this.#shownError !== drawn) this.requestUpdate();
  }

  #publishValue(): void {
    const { formValue, name } = this;
    let entries = formValue as string | File | FormData | null;
    if (Array.isArray(formValue)) {
      entries = new FormData();
      for (const entry of name ? (formValue as (string | File)[]) : []) entries.append(name, entry);
    }
    this.internals.setFormValue(entries, this.formState);
  }

  #publishValidity(): void {
    const customError = this.#customError || (this.#errorAnswered ? '' : this.error);
    const violations = Object.entries({ customError, ...this.validate() }).filter(
      ([, message]) => message,
    );
    const message = violations[0]?.[1] ?? '';
    if (message) this.#timing.awaitReport();
    if (message || !this.internals.validity.valid) {
      const flags = Object.fromEntries(violations.map(([flag]) => [flag, true]));
      this.internals.setValidity(flags, message, this.validationAnchor);
    }
    this.#violation = message && this.internals.willValidate ? message : '';
    // A mended field waits for the next blur before it complains again.
    if (!this.#violation) this.#timing.shownBy = undefined;
  }

  #markInvalid(): void {
    const invalid = this.showsError;
    if (invalid === this.#drawnInvalid) return;
    const { control } = this;
    if (!control.hasAttribute('aria-describedby'))
      control.setAttribute('aria-describedby', 'help-text error');
    // "false" too: a native required field is otherwise announced as invalid before it is touched.
    setAttribute(control, 'aria-invalid', String(invalid));
    if (invalid || this.#drawnInvalid) setState(this.internals, 'user-invalid', invalid);
    this.#drawnInvalid = invalid;
  }
}
