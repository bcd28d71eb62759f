import { define } from '../../core/define.js';
import { HelixTimePicker } from './hx-time-picker.js';

define('hx-time-picker', HelixTimePicker);

export * from './hx-time-picker.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-time-picker': HelixTimePicker;
  }
}
