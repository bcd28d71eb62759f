import { define } from '../../core/define.js';
import { HelixDatePicker } from './hx-date-picker.js';

define('hx-date-picker', HelixDatePicker);

export * from './hx-date-picker.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-date-picker': HelixDatePicker;
  }
}
