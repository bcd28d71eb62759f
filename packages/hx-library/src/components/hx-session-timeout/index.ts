import { define } from '../../core/define.js';
import '../hx-dialog/index.js';
import { HelixSessionTimeout } from './hx-session-timeout.js';

define('hx-session-timeout', HelixSessionTimeout);

export * from './hx-session-timeout.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-session-timeout': HelixSessionTimeout;
  }
}
