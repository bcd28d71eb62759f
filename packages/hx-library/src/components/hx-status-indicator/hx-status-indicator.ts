import { toneTokens } from '@helixui/tokens/sheets';
import { html } from 'lit';
import { HelixElement } from '../../core/element.js';
import { property } from '../../core/property.js';
import { sizes, type Size } from '../../core/sizes.js';
import { localize } from '../../i18n/messages.js';
import { baseStyles } from '../../styles/base.js';
import { messages } from './hx-status-indicator.messages.js';
import { styles } from './hx-status-indicator.styles.js';

const statuses = ['unknown', 'online', 'offline', 'away', 'busy'] as const;

/** What is cut out of the disc, so that no status rests on colour alone. */
const holes = {
  unknown: 'M5 1h2v10H5zM1 5h4v2H1zM7 5h4v2H7z',
  online: '',
  offline: 'M6 2a4 4 0 1 0 .01 0z',
  away: 'M5 2h2v3h3v2H5z',
  busy: 'M2.5 5h7v2h-7z',
};

/**
 * Each status has its own shape and name. Put words beside it where the status matters.
 *
 * @tag hx-status-indicator
 * @summary A dot that shows whether someone or something is available.
 * @csspart indicator - The dot.
 * @csspart base - Another name for `indicator`.
 */
export class HelixStatusIndicator extends HelixElement {
  static override styles = [baseStyles, styles];
  static override tokens = [toneTokens];

  /** The status. */
  @property({ oneOf: statuses }) status!: (typeof statuses)[number];

  /** The diameter. */
  @property({ attribute: 'hx-size', oneOf: sizes }) size!: Size;

  /** Beats a few times to draw the eye. */
  @property({ type: Boolean }) pulse!: boolean;

  /** The accessible name, in place of the translated status. */
  @property() label!: string;

  readonly #t = localize(this, messages);

  protected override render() {
    const { status } = this;
    return html`<svg
      part="indicator base"
      class="${status} ${this.size} ${this.pulse ? 'pulse' : ''}"
      viewBox="0 0 12 12"
      role="img"
      aria-label=${this.label || this.#t(`statusIndicator.${status}`)}
    >
      <path fill-rule="evenodd" d="M6 0a6 6 0 1 0 .01 0z${holes[status]}" />
    </svg>`;
  }
}
