import { define } from '../../core/define.js';
import { HelixStatusIndicator } from './hx-status-indicator.js';

define('hx-status-indicator', HelixStatusIndicator);

export * from './hx-status-indicator.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-status-indicator': HelixStatusIndicator;
  }
}
