import { define } from '../../core/define.js';
import { HelixColorPicker } from './hx-color-picker.js';

define('hx-color-picker', HelixColorPicker);

export * from './hx-color-picker.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-color-picker': HelixColorPicker;
  }
}
