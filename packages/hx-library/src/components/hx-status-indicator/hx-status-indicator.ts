import { toneTokens } from '@helixui/tokens/sheets';
import { css, html } from 'lit';
import { HelixElement } from '../../core/element.js';
import { localize } from '../../core/messages.js';
import { property } from '../../core/property.js';
import { sizes, type Size } from '../../core/size.js';
import { baseStyles } from '../../styles/base.js';
import { messages } from './hx-status-indicator.messages.js';

const statuses = ['unknown', 'online', 'offline', 'away', 'busy'] as const;

/** What is cut out of the disc, so that no status rests on colour alone. */
const holes = {
  unknown: 'M5 1h2v10H5zM1 5h4v2H1zM7 5h4v2H7z',
  online: '',
  offline: 'M6 2a4 4 0 1 0 .01 0z',
  away: 'M5 2h2v3h3v2H5z',
  busy: 'M2.5 5h7v2h-7z',
};

const styles = css`
  :host {
    display: inline-flex;
    vertical-align: middle;
  }
  svg {
    width: 0.75rem;
    border-radius: 50%;
    color: var(--hx-color-border-strong);
    fill: currentColor;
  }
  .sm {
    width: 0.5rem;
  }
  .lg {
    width: 1rem;
  }
  .online {
    color: var(--hx-color-success-border);
  }
  .away {
    color: var(--hx-color-warning-border);
  }
  .busy {
    color: var(--hx-color-error-border);
  }
  .pulse {
    animation: pulse calc(var(--hx-duration-fast) * 12) ease-out 3;
  }
  @keyframes pulse {
    from {
      box-shadow: 0 0 0 0 currentColor;
    }
    to {
      box-shadow: 0 0 0 0.5rem transparent;
    }
  }
`;

/**
 * Each status has its own shape and name. Put words beside it where the status matters.
 *
 * @tag hx-status-indicator
 * @summary A dot that shows whether someone or something is available.
 * @csspart indicator - The dot.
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
      part="indicator"
      class="${status} ${this.size} ${this.pulse ? 'pulse' : ''}"
      viewBox="0 0 12 12"
      role="img"
      aria-label=${this.label || this.#t(`statusIndicator.${status}`)}
    >
      <path fill-rule="evenodd" d="M6 0a6 6 0 1 0 .01 0z${holes[status]}" />
    </svg>`;
  }
}
