import { html } from 'lit';
import { HelixElement } from '../../core/element.js';

/** A group of rows. */
export class HelixTableSection extends HelixElement {
  constructor() {
    super();
    this.attachInternals().role = 'rowgroup';
  }

  protected override render() {
    return html`<slot></slot>`;
  }
}
