import { define } from '../../core/define.js';
import { HelixSelect } from './hx-select.js';

define('hx-select', HelixSelect);

export * from './hx-select.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-select': HelixSelect;
  }
}
