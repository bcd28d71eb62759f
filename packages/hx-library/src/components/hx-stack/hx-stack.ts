import { html } from 'lit';
import { HelixElement } from '../../core/element.js';
import { property } from '../../core/property.js';
import { alignments, gaps, layoutStyles, type Alignment, type Gap } from '../../styles/layout.js';
import { styles } from './hx-stack.styles.js';

const directions = ['vertical', 'horizontal'] as const;
const justifications = ['start', 'center', 'end', 'between', 'around', 'evenly'] as const;

/**
 * The element is itself the flex container, so the page can style it as one.
 *
 * @tag hx-stack
 * @summary Lays its children out in a column or a row, evenly spaced.
 * @slot - The children.
 */
export class HelixStack extends HelixElement {
  static override styles = [layoutStyles, styles];

  /** Which way the children run. */
  @property({ oneOf: directions, reflect: true }) direction!: (typeof directions)[number];

  /** The space between children. */
  @property({ oneOf: gaps, reflect: true }) gap!: Gap;

  /** Where children sit across the direction. */
  @property({ oneOf: alignments, reflect: true }) align!: Alignment;

  /** Where children sit along the direction. */
  @property({ oneOf: justifications, reflect: true }) justify!: (typeof justifications)[number];

  /** Lets children go on to another line. */
  @property({ type: Boolean, reflect: true }) wrap!: boolean;

  /** Lets it sit in a line of text. */
  @property({ type: Boolean, reflect: true }) inline!: boolean;

  protected override render() {
    return html`<slot></slot>`;
  }
}
