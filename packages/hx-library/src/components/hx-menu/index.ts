import { define } from '../../core/define.js';
import { HelixMenu } from './hx-menu.js';
import { HelixMenuItem } from './hx-menu-item.js';
import { HelixMenuDivider } from './hx-menu-divider.js';

define('hx-menu-item', HelixMenuItem);
define('hx-menu-divider', HelixMenuDivider);
define('hx-menu', HelixMenu);

export * from './hx-menu.js';
export * from './hx-menu-item.js';
export * from './hx-menu-divider.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-menu': HelixMenu;
    'hx-menu-item': HelixMenuItem;
    'hx-menu-divider': HelixMenuDivider;
  }
}
