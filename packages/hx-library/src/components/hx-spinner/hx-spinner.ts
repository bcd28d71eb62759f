import { html, nothing } from 'lit';
import { HelixElement } from '../../core/element.js';
import { property } from '../../core/property.js';
import { sizes, type Size } from '../../core/sizes.js';
import { localize } from '../../i18n/messages.js';
import { baseStyles } from '../../styles/base.js';
import { ringStyles } from '../../styles/ring.js';
import { messages } from './hx-spinner.messages.js';
import { styles } from './hx-spinner.styles.js';

const variants = ['default', 'primary', 'inverted'] as const;

/**
 * Use it for a short wait of unknown length. It stands still for users who ask for less motion.
 *
 * @tag hx-spinner
 * @summary Shows that something is loading.
 * @csspart spinner - The element with the `progressbar` role.
 * @csspart base - Another name for `spinner`.
 * @cssprop --hx-spinner-size - The diameter.
 */
export class HelixSpinner extends HelixElement {
  static override styles = [baseStyles, ringStyles, styles];

  /** The diameter. */
  @property({ attribute: 'hx-size', oneOf: sizes }) size!: Size;

  /** The colour. By default it is that of the text around it. */
  @property({ oneOf: variants }) variant!: (typeof variants)[number];

  /** The accessible name, in place of the translated "Loading". */
  @property() label!: string;

  /** Hides it from screen readers, where text beside it says the same. */
  @property({ type: Boolean }) decorative!: boolean;

  readonly #t = localize(this, messages);

  protected override render() {
    return html`<div
      part="spinner base"
      class="ring busy ${this.size} ${this.variant}"
      role="progressbar"
      aria-label=${this.label || this.#t('spinner.loading')}
      aria-hidden=${this.decorative || nothing}
    >
      <svg viewBox="0 0 24 24" stroke-width="3" stroke-linecap="round" aria-hidden="true">
        <circle cx="12" cy="12" r="10" />
        <circle class="arc" cx="12" cy="12" r="10" stroke-dasharray="18 99" />
      </svg>
    </div>`;
  }
}
