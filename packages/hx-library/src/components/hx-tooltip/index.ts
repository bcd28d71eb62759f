import { define } from '../../core/define.js';
import { HelixTooltip } from './hx-tooltip.js';

define('hx-tooltip', HelixTooltip);

export * from './hx-tooltip.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-tooltip': HelixTooltip;
  }
}
