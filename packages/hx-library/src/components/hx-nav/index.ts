import { define } from '../../core/define.js';
import { HelixNav } from './hx-nav.js';

define('hx-nav', HelixNav);

export * from './hx-nav.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-nav': HelixNav;
  }
}
