import { setAttribute, windowOf } from '../core/dom.js';
import { property } from '../core/property.js';
import { HelixControl } from './control.js';
import { submitOnEnter } from './implicit-submit.js';

/** A control that belongs to a form: what buttons and fields have in common. */
export class HelixFormAssociated<
  Control extends HTMLElement = HTMLElement,
> extends HelixControl<Control> {
  static formAssociated = true;

  /** One for all, as each observer is costly to make. */
  static #observer?: MutationObserver;

  /** The name under which the value is posted. */
  @property({ reflect: true }) name!: string;

  /** Whether the control is out of use: it takes no focus and posts nothing. */
  @property({ type: Boolean, reflect: true }) disabled!: boolean;

  #disabledByForm?: boolean;

  protected readonly internals = this.attachInternals();

  /** The form that the control belongs to. */
  get form(): HTMLFormElement | null {
    return this.internals.form;
  }
  /** Frameworks set the `form` attribute through the property of that name. */
  set form(id: HTMLFormElement | string | null | undefined) {
    setAttribute(this, 'form', typeof id === 'string' ? id : null);
  }

  /** The `label` elements that name the control. */
  get labels(): NodeList {
    return this.internals.labels;
  }

  /** Whether the control is disabled, by its own attribute or by a fieldset round it. */
  protected get isDisabled(): boolean {
    return this.disabled || !!this.#disabledByForm;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    windowOf(this).addEventListener('keypress', submitOnEnter);
    // The parser may have yet to reach the children.
    (HelixFormAssociated.#observer ??= new MutationObserver((records) => {
      for (const host of new Set(records.map((record) => record.target)))
        if (host instanceof HelixFormAssociated) host.childrenChanged();
    })).observe(this, { childList: true });
    this.childrenChanged();
  }

  /** Called on connection, and when a child comes or goes. */
  protected childrenChanged(): void {
    const fallback = this.querySelector(':scope>[data-hx-fallback]');
    if (fallback) this.takeOver(fallback);
  }

  /** Takes the place of the native twin, which stood in until this script arrived. */
  protected takeOver(fallback: Element): void {
    if (fallback.contains((this.getRootNode() as Document).activeElement)) this.focus();
    fallback.remove();
  }

  /** @internal */
  formDisabledCallback(disabled: boolean): void {
    this.#disabledByForm = disabled;
    // Its own attribute has brought a render already.
    if (!this.disabled) this.requestUpdate();
  }
}
