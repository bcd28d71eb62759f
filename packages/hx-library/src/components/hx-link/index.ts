import { define } from '../../core/define.js';
import { HelixLink } from './hx-link.js';

define('hx-link', HelixLink);

export * from './hx-link.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-link': HelixLink;
  }
}
