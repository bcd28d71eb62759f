import { css, html } from 'lit';
import { HelixElement } from '../../core/element.js';
import { property } from '../../core/property.js';

const widths = ['content', 'full', 'narrow', 'sm', 'md', 'lg', 'xl'] as const;
const paddings = ['none', 'sm', 'md', 'lg', 'xl', '2xl'] as const;

/** Padding centres the content, so that a background on the host runs from edge to edge. */
const styles = css`
  :host {
    --_width: 72rem;
    --_steps: 0;
    display: block;
    padding: calc(var(--_steps) * var(--hx-space-4))
      max(
        var(--hx-container-gutter, var(--hx-space-4)),
        50% - var(--hx-container-max-width, var(--_width)) / 2
      );
  }
  :host([hidden]) {
    display: none !important;
  }
  :host([width~='full' i]) {
    --_width: 100%;
  }
  :host([width~='sm' i]) {
    --_width: 40rem;
  }
  :host([width~='narrow' i]),
  :host([width~='md' i]) {
    --_width: 48rem;
  }
  :host([width~='lg' i]) {
    --_width: 64rem;
  }
  :host([width~='xl' i]) {
    --_width: 80rem;
  }
  :host([padding~='sm' i]) {
    --_steps: 1;
  }
  :host([padding~='md' i]) {
    --_steps: 2;
  }
  :host([padding~='lg' i]) {
    --_steps: 4;
  }
  :host([padding~='xl' i]) {
    --_steps: 6;
  }
  :host([padding~='2xl' i]) {
    --_steps: 8;
  }
`;

/**
 * Use one for each band of a page. A background on it runs the full width.
 *
 * @tag hx-container
 * @summary Centres content at a readable width.
 * @slot - The content.
 * @cssprop --hx-container-max-width - The width of the content, in place of `width`.
 * @cssprop [--hx-container-gutter=1rem] - The least space at each side.
 */
export class HelixContainer extends HelixElement {
  static override styles = styles;

  /** The widest that the content gets. */
  @property({ oneOf: widths, reflect: true }) width!: (typeof widths)[number];

  /** The space above and below. */
  @property({ oneOf: paddings, reflect: true }) padding!: (typeof paddings)[number];

  protected override render() {
    return html`<slot></slot>`;
  }
}
