import { define } from '../../core/define.js';
import { HelixMeter } from './hx-meter.js';

define('hx-meter', HelixMeter);

export * from './hx-meter.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-meter': HelixMeter;
  }
}
