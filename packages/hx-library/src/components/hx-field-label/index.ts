import { define } from '../../core/define.js';
import { HelixFieldLabel } from './hx-field-label.js';

define('hx-field-label', HelixFieldLabel);

export * from './hx-field-label.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-field-label': HelixFieldLabel;
  }
}
