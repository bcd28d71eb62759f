import { define } from '../../core/define.js';
import { HelixCheckbox } from './hx-checkbox.js';

define('hx-checkbox', HelixCheckbox);

export * from './hx-checkbox.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-checkbox': HelixCheckbox;
  }
}
