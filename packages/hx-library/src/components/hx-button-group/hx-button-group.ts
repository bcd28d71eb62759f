import { html } from 'lit';
import { HelixElement } from '../../core/element.js';
import { property } from '../../core/property.js';
import { sizes, type Size } from '../../core/sizes.js';
import { baseStyles } from '../../styles/base.js';
import { styles } from './hx-button-group.styles.js';

const orientations = ['horizontal', 'vertical'] as const;

/**
 * Use it for a few related actions or toggles. Each button stays a tab stop of its own.
 *
 * @tag hx-button-group
 * @summary Joins buttons into one strip.
 * @slot - The buttons.
 * @csspart group - The strip.
 * @cssprop --hx-button-group-border-radius - The radius of the outer corners.
 */
export class HelixButtonGroup extends HelixElement {
  static override styles = [baseStyles, styles];

  /** Whether the buttons are in a row or a column. */
  @property({ oneOf: orientations }) orientation!: (typeof orientations)[number];

  /** The size of the buttons that have none of their own. */
  @property({ attribute: 'hx-size', oneOf: sizes }) size!: Size;

  /** What the buttons have in common. It is read out. */
  @property() label!: string;

  readonly #internals = this.attachInternals();

  protected override updated(): void {
    this.#internals.role = 'group';
    this.#internals.ariaLabel = this.label || null;
  }

  protected override render() {
    return html`<div part="group" class="group ${this.orientation} ${this.size}">
      <slot></slot>
    </div>`;
  }
}
