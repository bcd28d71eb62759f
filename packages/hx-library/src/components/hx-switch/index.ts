import { define } from '../../core/define.js';
import { HelixSwitch } from './hx-switch.js';

define('hx-switch', HelixSwitch);

export * from './hx-switch.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-switch': HelixSwitch;
  }
}
