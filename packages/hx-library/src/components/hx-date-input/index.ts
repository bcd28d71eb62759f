import { define } from '../../core/define.js';
import { HelixDateInput } from './hx-date-input.js';

define('hx-date-input', HelixDateInput);

export * from './hx-date-input.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-date-input': HelixDateInput;
  }
}
