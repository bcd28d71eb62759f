import { define } from '../../core/define.js';
import '../hx-menu/index.js';
import { HelixDropdown } from './hx-dropdown.js';

define('hx-dropdown', HelixDropdown);

export * from './hx-dropdown.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-dropdown': HelixDropdown;
  }
}
