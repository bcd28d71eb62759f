import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { afterDispatch, swallow } from '../core/events.js';
import { property } from '../core/property.js';
import { sizes, type Size } from '../core/sizes.js';
import { safeUrl } from '../parsing/url.js';
import { HelixFormAssociated } from './form-associated.js';
import { formMethods, submitBy } from './form-methods.js';

const types = ['button', 'submit', 'reset'] as const;

/**
 * A button or, with `href`, a link. It submits and resets its form as a native button does.
 *
 * @attr {string} formenctype - Replaces the form's `enctype` when this button submits it.
 * @attr {string} formtarget - Replaces the form's `target` when this button submits it.
 * @csspart button - The native `button` or `a`.
 * @fires {CustomEvent<{originalEvent: MouseEvent}>} hx-click - The button was activated. Cancel it to stop the submit, reset or navigation.
 */
export class HelixButtonBase extends HelixFormAssociated {
  /** The height and text size. */
  @property({ attribute: 'hx-size', oneOf: sizes }) size!: Size;

  /** What the button does to its form. */
  @property({ oneOf: types }) type!: (typeof types)[number];

  /** Shows a spinner and ignores activation, while keeping focus and width. */
  @property({ type: Boolean }) loading!: boolean;

  /** Makes the button a link to this URL. */
  @property() href!: string;

  /** Where the link opens. */
  @property() target!: string;

  /** The link's relation to this page. */
  @property() rel!: string;

  /** Downloads the link's target, under this file name if one is given. */
  @property({ type: Object }) download?: string;

  /** The value posted under `name` when this button submits the form. */
  @property({ reflect: true }) value!: string;

  /** Replaces the form's `action` when this button submits it. */
  @property({ reflect: true }) formAction!: string;

  /** Replaces the form's `method` when this button submits it. */
  @property({ reflect: true }) formMethod!: string;

  /** Skips validation when this button submits the form. */
  @property({ type: Boolean, reflect: true }) formNoValidate!: boolean;

  #onClick(event: MouseEvent): void {
    if (this.loading || this.isDisabled) swallow(event);
    else if (!this.emit('hx-click', { originalEvent: event }, { cancelable: true }))
      event.preventDefault();
    else if (!this.href && this.type !== 'button') afterDispatch(event, () => this.#actOnForm());
  }

  #actOnForm(): void {
    if (!this.form) return;
    if (this.type === 'reset') return formMethods().reset.call(this.form);
    const submitter = document.createElement('button');
    for (const { name, value } of this.attributes) {
      const safe = name !== 'formaction' || safeUrl(value);
      if (safe && /^(name|value|form.|data-)/.test(name)) submitter.setAttribute(name, value);
    }
    submitBy(this.form, submitter);
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    if (this.loading && changed.has('loading') && this.shadowRoot?.activeElement)
      import('./loading.js').then((module) => module.announceLoading(this), console.error);
  }

  /** Draws `content` inside a native button or link that looks like `variant`. */
  protected renderButton(variant: string, content: unknown): TemplateResult {
    const { isDisabled, loading } = this;
    const classes = `button ${variant} ${this.size}`;
    return this.href
      ? html`<a
          id="control"
          part="button"
          class=${classes}
          href=${(!isDisabled && safeUrl(this.href)) || nothing}
          target=${this.target || nothing}
          rel=${this.rel || (this.target === '_blank' ? 'noopener noreferrer' : nothing)}
          download=${this.download ?? nothing}
          role=${isDisabled ? 'link' : nothing}
          aria-disabled=${isDisabled || loading || nothing}
          aria-busy=${loading || nothing}
          @click=${this.#onClick}
          >${content}</a
        >`
      : html`<button
          id="control"
          part="button"
          class=${classes}
          ?disabled=${isDisabled}
          aria-disabled=${loading || nothing}
          aria-busy=${loading || nothing}
          @click=${this.#onClick}
        >
          ${content}
        </button>`;
  }
}
