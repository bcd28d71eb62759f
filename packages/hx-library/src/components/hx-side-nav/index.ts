import { define } from '../../core/define.js';
import { HelixSideNav } from './hx-side-nav.js';
import { HelixNavItem } from './hx-nav-item.js';

define('hx-nav-item', HelixNavItem);
define('hx-side-nav', HelixSideNav);

export * from './hx-side-nav.js';
export * from './hx-nav-item.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-side-nav': HelixSideNav;
    'hx-nav-item': HelixNavItem;
  }
}
