import { define } from '../../core/define.js';
import '../hx-menu/index.js';
import { HelixOverflowMenu } from './hx-overflow-menu.js';

define('hx-overflow-menu', HelixOverflowMenu);

export * from './hx-overflow-menu.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-overflow-menu': HelixOverflowMenu;
  }
}
