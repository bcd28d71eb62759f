import { html, nothing, type PropertyValues } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { isFile } from '../../core/dom.js';
import { HelixElement } from '../../core/element.js';
import { contain } from '../../core/events.js';
import { asObject, json, remember } from '../../core/json.js';
import { property, state } from '../../core/property.js';
import { warn } from '../../core/warn.js';
import type { ErrorsInput } from '../../forms/issues.js';
import type { StandardSchema } from '../../forms/schema.js';
import type { FormResponse } from '../../forms/sending/request.js';
import { followLanguage } from '../../i18n/language.js';
import { localize } from '../../i18n/messages.js';
import { fromJson } from '../../parsing/json.js';
import { baseStyles } from '../../styles/base.js';
import { messages } from './hx-schema-form.messages.js';
import { styles } from './hx-schema-form.styles.js';
import { labelFor, type Labels } from './labels.js';
import type { Surroundings } from './layout.js';
import { loadControls } from './load-controls.js';
import type { FormModel } from './model.js';

export type { Labels };
type Values = Record<string, unknown>;

/**
 * Use it when a form's questions are data. It draws the right control for each property and gives
 * typed values. What it can't draw gets an error that names the path, and no form.
 *
 * @tag hx-schema-form
 * @summary Draws a form from a schema.
 * @slot - Content between the fields and the button.
 * @csspart form - The native form.
 * @csspart group - The fieldset of an object or a list.
 * @csspart submit-button - The submit button.
 * @csspart problem - The message shown in place of a form that can't be drawn.
 * @fires {CustomEvent<{valid: boolean, values: Record<string, unknown>, formData: FormData}>} hx-submit - The form is valid and is being submitted. Cancel the event to keep it from being posted.
 * @fires {CustomEvent<{errors: {name: string, message: string}[]}>} hx-invalid - A submit was stopped by invalid fields.
 * @fires {CustomEvent<{message: string}>} hx-error - The schema can't be drawn.
 */
export class HelixSchemaForm extends HelixElement {
  static override styles = [baseStyles, styles];

  /** A JSON Schema, or a schema that can give one and then also validates. The attribute takes JSON. */
  @property({ type: Object }) @json(fromJson) schema?: object | string | undefined;

  /** Wording by path, for all languages or for each. */
  @property({ attribute: false }) @json(asObject) labels?: Labels | undefined;

  /** The submit button's text, in place of the translated one. */
  @property({ attribute: 'submit-label' }) submitLabel!: string;

  /** A URL to send the form to, as `hx-form` does with `async`. Its events reach the page. */
  @property() action!: string;

  /** With `application/json` the values are posted as JSON. Files always go as multipart. */
  @property() enctype!: string;

  /** More headers for a request, such as a CSRF token. */
  @property({ attribute: false }) @json(asObject) headers?: Record<string, string>;

  /** Reads the errors out of a refusal, as on `hx-form`. */
  @property({ attribute: false }) mapErrors?:
    ((response: FormResponse) => ErrorsInput | undefined) | undefined;

  /** Promises that the server honours `Idempotency-Key`, so a failed request may be sent again. */
  @property({ type: Boolean }) idempotent!: boolean;

  @state() private problem!: string | undefined;

  readonly #t = localize(this, messages);
  readonly #language = followLanguage(this);
  readonly #surroundings: Surroundings = {
    t: this.#t,
    word: (key) => labelFor(this.labels, key, this.#language()),
    redraw: () => {
      this.#form?.clearErrors();
      this.#model?.refit();
      this.requestUpdate();
      this.flush();
    },
  };
  readonly #validator: StandardSchema = { '~standard': { validate: () => this.#validate() } };
  readonly #readValue = remember(this, 'value', asObject);
  #given: Values | undefined;
  #model: FormModel | undefined;
  /** The values of the submit that is being made. */
  #submitted: unknown;
  #loading: Promise<unknown> | undefined;

  /** The typed values. Setting it starts the form afresh from them; keys that it doesn't draw stay. */
  @property({ attribute: false })
  get value(): Values {
    return (this.#model?.value as Values | undefined) ?? this.#given ?? {};
  }
  set value(input: Values | null | undefined) {
    const value = this.#readValue(input ?? undefined) as Values | undefined;
    // A framework that hands back what it was given must not cost the user their caret.
    if (this.#model && JSON.stringify(value) === JSON.stringify(this.value)) return;
    this.#given = value;
    this.reset();
  }

  /** Submits the form, as its button would. */
  requestSubmit(): void {
    this.#form?.requestSubmit();
  }

  /** Goes back to the last `value` that was set, and the schema's defaults. */
  reset(): void {
    this.#model?.start(this.#given);
    this.requestUpdate();
  }

  /** Shows errors on their fields, as `hx-form` does. */
  setErrors(errors: ErrorsInput): void {
    this.#form?.setErrors(errors);
  }

  get #form() {
    return this.shadowRoot?.querySelector('hx-form');
  }

  #validate() {
    // A script may have set an answer, which sends no event.
    this.#onAnswer();
    this.flush();
    const issues = this.#model?.issues ?? [];
    const own = (this.schema as Partial<StandardSchema>)['~standard'];
    return issues.length ? { issues } : (own?.validate(this.value) ?? { value: this.value });
  }

  #onSubmit(event: CustomEvent<{ data: unknown; formData: FormData }>): void {
    const { data: values, formData } = event.detail;
    contain(event);
    this.#submitted = values;
    this.#model?.rewrite(formData, values);
    if (!this.emit('hx-submit', { valid: true, values, formData }, { cancelable: true }))
      event.preventDefault();
  }

  readonly #asJson = (formData: FormData) => ({
    body: [...formData.values()].some(isFile) ? formData : JSON.stringify(this.#submitted),
    type: 'application/json',
  });

  #onAnswer(): void {
    if (this.#model?.refit()) this.requestUpdate();
  }

  #onInvalid(event: CustomEvent): void {
    contain(event);
    this.emit('hx-invalid', event.detail);
  }

  /** What has been entered carries over to a new schema, as when a page makes one on each render. */
  async #load(): Promise<void> {
    const { schema } = this;
    try {
      const model = schema
        ? new (await import('./model.js')).FormModel(schema, this.#surroundings)
        : undefined;
      if (model) await loadControls(model.kinds);
      if (schema !== this.schema || (model?.print === this.#model?.print && !this.problem)) return;
      model?.start(this.#model ? this.value : this.#given);
      this.#model = model;
      this.problem = undefined;
    } catch (error) {
      if (schema !== this.schema) return;
      const message = (this.problem = error instanceof Error ? error.message : String(error));
      this.#given = this.value;
      this.#model = undefined;
      warn(this, message);
      this.emitLocal('hx-error', { message });
    }
    this.requestUpdate();
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    await super.getUpdateComplete();
    await this.#loading;
    return super.getUpdateComplete();
  }

  protected override updated(changed: PropertyValues): void {
    if (changed.has('schema')) this.#loading = this.#load();
  }

  protected override render(): unknown {
    const model = this.#model;
    if (this.problem)
      return html`<p part="problem" class="problem" role="alert">${this.problem}</p>`;
    if (!model) return nothing;
    const form = html`<hx-form
      action=${this.action || nothing}
      ?async=${!!this.action}
      ?idempotent=${this.idempotent}
      enctype=${this.enctype || nothing}
      .headers=${this.headers}
      .mapErrors=${this.mapErrors}
      .encodeBody=${this.enctype === 'application/json' ? this.#asJson : undefined}
      .schema=${this.#validator}
      @input=${this.#onAnswer}
      @change=${this.#onAnswer}
      @hx-submit=${this.#onSubmit}
      @hx-invalid=${this.#onInvalid}
    >
      <form part="form">
        <hx-error-summary></hx-error-summary>
        ${model.render()}
        <slot></slot>
        <div class="actions">
          <hx-button part="submit-button" type="submit"
            >${this.submitLabel || this.#t('schemaForm.submit')}</hx-button
          >
        </div>
      </form>
    </hx-form>`;
    return keyed(model.root, form);
  }
}
