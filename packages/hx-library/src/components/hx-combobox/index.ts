import { define } from '../../core/define.js';
import { HelixCombobox } from './hx-combobox.js';

define('hx-combobox', HelixCombobox);

export * from './hx-combobox.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-combobox': HelixCombobox;
  }
}
