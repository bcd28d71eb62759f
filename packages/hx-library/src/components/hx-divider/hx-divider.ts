import { css, html, nothing } from 'lit';
import { HelixElement } from '../../core/element.js';
import { property } from '../../core/property.js';
import { watchSlots } from '../../core/slots.js';
import { baseStyles } from '../../styles/base.js';

const orientations = ['horizontal', 'vertical'] as const;
const spacings = ['md', 'none', 'sm', 'lg'] as const;

const styles = css`
  :host {
    display: flex;
    flex-direction: column;
    align-self: stretch;
  }
  :host([orientation~='vertical' i]) {
    display: inline-flex;
    flex-direction: row;
    min-height: 1em;
    vertical-align: middle;
  }
  div {
    --_space: var(--hx-space-4);
    display: flex;
    align-items: center;
    margin-block: var(--_space);
    color: var(--hx-color-text-secondary);
    font-size: var(--hx-font-size-sm);
  }
  .none {
    --_space: 0;
  }
  .sm {
    --_space: var(--hx-space-2);
  }
  .lg {
    --_space: var(--hx-space-6);
  }
  .vertical {
    flex-direction: column;
    margin: 0 var(--_space);
  }
  .labelled {
    gap: var(--hx-space-3);
  }
  div::before,
  div::after {
    content: '';
    flex: 1;
    border: solid var(--hx-divider-color, var(--hx-color-border-default));
    border-width: 1px 0 0 1px;
  }
`;

/**
 * Use it between groups of content. One that only adds to the look should be `decorative`.
 *
 * @tag hx-divider
 * @summary A line between things, with or without a word in it.
 * @slot - Text in the middle of the line.
 * @csspart divider - The element with the `separator` role.
 * @cssprop --hx-divider-color - The colour of the line.
 */
export class HelixDivider extends HelixElement {
  static override styles = [baseStyles, styles];

  /** Which way the line runs. */
  @property({ oneOf: orientations, reflect: true }) orientation!: (typeof orientations)[number];

  /** The space at each side of the line. */
  @property({ oneOf: spacings }) spacing!: (typeof spacings)[number];

  /** Keeps screen readers from announcing the line. */
  @property({ type: Boolean }) decorative!: boolean;

  /** The accessible name, in place of its text. */
  @property() label!: string;

  readonly #hasSlot = watchSlots(this);

  protected override render() {
    const { decorative, label, orientation } = this;
    const labelled = this.#hasSlot('');
    return html`<div
      part="divider"
      class="${orientation} ${this.spacing} ${labelled ? 'labelled' : ''}"
      role=${decorative ? nothing : 'separator'}
      aria-orientation=${decorative ? nothing : orientation}
      aria-label=${(!decorative && label) || nothing}
      aria-labelledby=${labelled && !decorative && !label ? 'text' : nothing}
    >
      <span id="text"><slot></slot></span>
    </div>`;
  }
}
