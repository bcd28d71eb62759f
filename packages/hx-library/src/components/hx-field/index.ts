import { define } from '../../core/define.js';
import { HelixField } from './hx-field.js';

define('hx-field', HelixField);

export * from './hx-field.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-field': HelixField;
  }
}
