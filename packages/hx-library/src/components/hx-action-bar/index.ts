import { define } from '../../core/define.js';
import '../hx-overflow-menu/index.js';
import { HelixActionBar } from './hx-action-bar.js';

define('hx-action-bar', HelixActionBar);

export * from './hx-action-bar.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-action-bar': HelixActionBar;
  }
}
