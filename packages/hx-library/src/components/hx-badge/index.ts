import { define } from '../../core/define.js';
import { HelixBadge } from './hx-badge.js';

define('hx-badge', HelixBadge);

export * from './hx-badge.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-badge': HelixBadge;
  }
}
