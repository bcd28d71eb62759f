import { define } from '../../core/define.js';
import { HelixDrawer } from './hx-drawer.js';

define('hx-drawer', HelixDrawer);

export * from './hx-drawer.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-drawer': HelixDrawer;
  }
}
