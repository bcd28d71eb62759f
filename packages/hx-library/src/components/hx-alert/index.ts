import { define } from '../../core/define.js';
import { HelixAlert } from './hx-alert.js';

define('hx-alert', HelixAlert);

export * from './hx-alert.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-alert': HelixAlert;
  }
}
