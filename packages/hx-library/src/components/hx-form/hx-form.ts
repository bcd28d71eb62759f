import { css, html } from 'lit';
import { FormEventsController } from '../../controllers/form-events.js';
import { HelixElement } from '../../core/element.js';
import { checkQuietly } from '../../core/error-timing.js';
import { afterDispatch, swallow } from '../../core/events.js';
import {
  errorsOn,
  fieldsOf,
  formMethods,
  invalidFieldsOf,
  type Field,
  type FieldError,
} from '../../core/form-fields.js';
import { property } from '../../core/property.js';
import { reveal } from '../../core/reveal.js';
import { baseStyles } from '../../styles/base.js';
import type { HelixErrorSummary } from '../hx-error-summary/hx-error-summary.js';
import { errorsFrom, type ErrorsInput } from './issues.js';
import { NativeForm } from './native-form.js';
import { displayOf, PlacedErrors } from './placed-errors.js';
import { valuesOf } from './values.js';

const methods = ['post', 'get'] as const;

/**
 * Put it round a native form, inside one, or use it alone. It hands a submit to the page as values,
 * and puts a server's errors on their fields. It leaves the page only if it or its native form has
 * an `action`, or that form has a `method`.
 *
 * @tag hx-form
 * @summary Validates and submits the fields inside it.
 * @slot - The fields, or a native form that holds them.
 * @csspart summary - The summary of errors that no field shows, if the page has none of its own.
 * @fires {CustomEvent<{valid: boolean, values: Record<string, FormDataEntryValue | FormDataEntryValue[]>, formData: FormData}>} hx-submit - The form is being submitted. Cancel the event to keep it from being posted.
 * @fires {CustomEvent<{errors: {name: string, message: string}[]}>} hx-invalid - A submit was stopped by invalid fields.
 * @fires {CustomEvent<null>} hx-reset - The form is being reset. As with the native event, the fields change after it.
 */
export class HelixForm extends HelixElement {
  static override styles = [
    baseStyles,
    css`
      :host {
        display: block;
      }
    `,
  ];

  /** The URL that the form is posted to. */
  @property({ reflect: true }) action!: string;

  /** How it is sent. A native form's own `method` stands unless this is set. */
  @property({ oneOf: methods, reflect: true }) method!: (typeof methods)[number];

  /** How a post is encoded. Files need `multipart/form-data`. */
  @property({ reflect: true }) enctype!: string;

  /** The form's name, for the page's own use. */
  @property({ reflect: true }) name!: string;

  /** Submits without validating. */
  @property({ type: Boolean, reflect: true }) novalidate!: boolean;

  readonly #form = new NativeForm(this);
  readonly #errors = new PlacedErrors();

  constructor() {
    super();
    new FormEventsController(this, {
      owns: (form) => form === this.#form.current,
      onInvalid: (fields) => this.#emitInvalid(errorsOn(fields)),
      onSubmit: (event) => this.#onSubmit(event),
      onReset: (event) => afterDispatch(event, () => this.#onReset()),
    });
    for (const type of ['click', 'keypress'])
      this.addEventListener(type, (event) => this.#prepare(event), true);
    for (const type of ['input', 'change'])
      this.addEventListener(type, (event) => this.#onEdit(event), true);
  }

  /** Whether every field is valid. It shows no error. */
  checkValidity(): boolean {
    return this.#form.use((form) => checkQuietly(() => formMethods().checkValidity.call(form)));
  }

  /** Whether every field is valid. If not, it shows the errors as a failed submit does. */
  reportValidity(): boolean {
    return this.#form.use((form) => formMethods().reportValidity.call(form));
  }

  /** Submits the form, as its submit button would. */
  requestSubmit(): void {
    this.#form.use((form) => formMethods().requestSubmit.call(form));
  }

  /** Takes every field back to its default. */
  reset(): void {
    this.#form.use((form) => formMethods().reset.call(form));
  }

  /** What the form would post. */
  getFormData(): FormData {
    return this.#form.use((form) => new FormData(form));
  }

  /** The controls that hold values, native and custom, in order. */
  getFormElements(): HTMLElement[] {
    return this.#form.use(fieldsOf);
  }

  /**
   * Shows errors in place of any set before, and moves focus to them. It takes `[{name, message}]`
   * or `{issues: [{path, message}]}`. Each blocks a submit until its field is edited.
   */
  setErrors(errors: ErrorsInput): void {
    this.#errors.set(errorsFrom(errors), this.#form.use(fieldsOf));
    const { list } = this.#errors;
    const summary = this.#list(list);
    const first = list[0]?.field;
    if (summary.errors?.length) summary.focus();
    else if (first) {
      reveal(first);
      first.focus();
    }
  }

  /** Sets one field's error, or clears it with an empty message. Focus stays where it is. */
  setFieldError(name: string, message: string): void {
    const others = this.#errors.list.filter((error) => error.name !== name);
    this.#errors.set(message ? [...others, { name, message }] : others, this.#form.use(fieldsOf));
    this.#list(this.#errors.list);
  }

  /** Clears the errors that were set. */
  clearErrors(): void {
    this.setErrors([]);
  }

  /** The page's summary lists all errors. Without one, ours lists those that no field can show. */
  #list(errors: FieldError[]): HelixErrorSummary {
    this.flush();
    const root = this.getRootNode() as ParentNode;
    const form = this.#form.current;
    const summaries = [...root.querySelectorAll('hx-error-summary')];
    const own = summaries.find(({ for: id, parentElement: parent }) =>
      id
        ? id === this.id || id === form?.getAttribute('id')
        : this.contains(parent) || form?.contains(parent),
    );
    const summary = own ?? (this.renderRoot.firstElementChild as HelixErrorSummary);
    summary.errors = own ? errors : errors.filter(({ field }) => !displayOf(field));
    return summary;
  }

  #prepare(event: Event): void {
    const acts = (node: Partial<Field>) => /^(submit|reset|image)$/.test(node.type ?? '');
    const path = event.composedPath() as Partial<Field>[];
    if ((event as KeyboardEvent).key === 'Enter' || (event.type === 'click' && path.some(acts)))
      this.#form.hold();
  }

  #onEdit(event: Event): void {
    const path = event.composedPath() as Partial<Field>[];
    this.#errors.drop(({ name, field }) =>
      path.some((node) => node === field || (!!field && node.name === name)),
    );
  }

  #onReset(): void {
    this.clearErrors();
    this.emit('hx-reset');
  }

  #emitInvalid(errors: FieldError[]): void {
    this.emit('hx-invalid', { errors: errors.map(({ name, message }) => ({ name, message })) });
  }

  #onSubmit(event: SubmitEvent): void {
    this.#form.hold();
    const form = event.target as HTMLFormElement;
    const submitter = event.submitter as HTMLButtonElement | null;
    const valid = !invalidFieldsOf(form).length;
    // A native form's own `novalidate` only keeps the browser's bubbles away.
    if (!valid && !this.novalidate && !submitter?.formNoValidate) {
      swallow(event);
      this.reportValidity();
      return;
    }
    this.clearErrors();
    const formData = new FormData(form, submitter);
    const detail = { valid, values: valuesOf(formData), formData };
    const posts =
      form.matches(this.hasAttribute('method') ? '[action]' : '[action], [method]') ||
      submitter?.matches('[formaction], [formmethod]');
    if (!this.emit('hx-submit', detail, { cancelable: true }) || !posts) event.preventDefault();
  }

  protected override render() {
    return html`<hx-error-summary exportparts="summary"></hx-error-summary><slot></slot>`;
  }
}
