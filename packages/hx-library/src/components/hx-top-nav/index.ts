import { define } from '../../core/define.js';
import { HelixTopNav } from './hx-top-nav.js';

define('hx-top-nav', HelixTopNav);

export * from './hx-top-nav.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-top-nav': HelixTopNav;
  }
}
