import { css } from 'lit';
import { HelixLazyElement } from '../../bases/lazy.js';
import { asObject, json, remember } from '../../core/json.js';
import { property } from '../../core/property.js';
import type { Bundle } from '../../fhir/elements.js';
import type { ValueSetResolver } from '../../fhir/questionnaire/choices.js';
import type {
  Problem,
  Questionnaire,
  QuestionnaireResponse,
} from '../../fhir/questionnaire/resources.js';
import type { QueryResolver } from '../../fhir/questionnaire/session.js';
import type { DraftStore } from '../../forms/drafts/draft-file.js';
import { baseStyles } from '../../styles/base.js';
import type { Host } from './host.js';
import type { QuestionnaireView } from './view.js';

export type { Problem, Questionnaire, QuestionnaireResponse };

/**
 * Use it for any form that is published as a FHIR R4 Questionnaire, such as an intake form or a
 * scored screener. It fetches its code when it is first on a page, so await `updateComplete` before
 * reading from it.
 *
 * @tag hx-questionnaire
 * @summary Draws a FHIR Questionnaire, and gives its QuestionnaireResponse.
 * @slot - Content between the questions and the buttons.
 * @csspart title - The form's title.
 * @csspart form - The native form.
 * @csspart group - The fieldset of a group, or of one of its repeats.
 * @csspart question - A question, with what lies under it.
 * @csspart answers - The list of answers, in the review and with `readonly`.
 * @csspart problem - A message in place of what can't be shown or calculated.
 * @csspart submit-button - The button that goes on, or submits.
 * @csspart resumed - The notice that a draft has been filled in.
 * @csspart restart-button - The button in that notice.
 * @fires {CustomEvent<{response: object}>} hx-change - The user changed an answer.
 * @fires {CustomEvent<{response: object}>} hx-submit - The answers are valid and are being submitted. Cancel the event to keep them from being posted.
 * @fires {CustomEvent<{errors: {linkId: string, name: string, message: string}[]}>} hx-invalid - A submit was stopped by answers that break the form's rules.
 */
export class HelixQuestionnaire extends HelixLazyElement<QuestionnaireView> {
  static override styles = [
    baseStyles,
    css`
      :host {
        display: block;
      }
    `,
  ];

  /** The form. Another one starts afresh. The attribute takes JSON. */
  @property({ type: Object }) @json(asObject) questionnaire?: Questionnaire | undefined;

  /** Resources by their `launchContext` name, such as `{patient}`. Another patient starts afresh. */
  @property({ attribute: false }) @json(asObject) context?: Record<string, unknown> | undefined;

  /** Gives a value set that the form doesn't contain. */
  @property({ attribute: false }) resolveValueSet?: ValueSetResolver | undefined;

  /** Runs an `x-fhir-query`, and gives its result. */
  @property({ attribute: false }) resolveQuery?: QueryResolver | undefined;

  /** The base URL of a FHIR server that expands value sets, if there is no `resolveValueSet`. */
  @property({ attribute: 'terminology-server' }) terminologyServer!: string;

  /** A URL to post the response to, as `hx-form` does with `async`. Its events reach the page. */
  @property() action!: string;

  /** More headers for that request, such as `Authorization`. */
  @property({ attribute: false }) @json(asObject) headers?: Record<string, string> | undefined;

  /** Promises that the server honours `Idempotency-Key`, so a failed request may be sent again. */
  @property({ type: Boolean }) idempotent!: boolean;

  /** Keeps a draft under this key, which must differ for each person. Another key starts afresh. */
  @property() persist!: string;

  /** Where drafts are kept, in place of `sessionStorage`. */
  @property({ attribute: false }) store?: DraftStore | undefined;

  /** The age in seconds past which a draft is deleted and not resumed. */
  @property({ attribute: 'max-age', type: Number }) maxAge?: number | undefined;

  /** Shows the response for reading and printing. */
  @property({ type: Boolean }) readonly!: boolean;

  /** The submit button's text, in place of the translated one. */
  @property({ attribute: 'submit-label' }) submitLabel!: string;

  /** @internal */
  given: Host['given'] = {};

  readonly #readResponse = remember(this, 'response', asObject);

  /** The response as it stands. Setting it loads one in place of all answers. The attribute takes JSON. */
  @property({ type: Object })
  get response(): QuestionnaireResponse | undefined {
    return this.body?.response ?? this.given.response;
  }
  set response(input: QuestionnaireResponse | string | null | undefined) {
    this.given = { response: this.#readResponse(input ?? undefined) };
    this.requestUpdate();
  }

  /** What is wrong with the form, or with the response that was loaded. */
  get problems(): Problem[] {
    return this.body?.problems ?? [];
  }

  /** Checks every page, and submits, once all that the form needs has loaded. */
  requestSubmit(): void {
    void this.updateComplete.then(() => this.body?.requestSubmit());
  }

  /** Whether the answers keep the form's rules. If not, it shows the errors as a failed submit does. */
  reportValidity(): boolean {
    return this.body?.reportValidity() ?? false;
  }

  /** A transaction Bundle of the Observations that the form asks to have extracted. */
  extract(): Bundle | undefined {
    return this.body?.extract();
  }

  /** Deletes the draft. A submit to `action` that succeeds does so by itself. */
  clearDraft(): void {
    this.body?.clearDraft();
  }

  protected async loadBody(): Promise<QuestionnaireView> {
    const { createView } = await import('./lazy/entry.js');
    return createView(this, {
      change: (response) => this.emit('hx-change', { response }),
      submit: (response) => this.emit('hx-submit', { response }, { cancelable: true }),
      invalid: (errors) => this.emit('hx-invalid', { errors }),
    });
  }
}
