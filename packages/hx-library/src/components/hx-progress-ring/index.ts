import { define } from '../../core/define.js';
import { HelixProgressRing } from './hx-progress-ring.js';

define('hx-progress-ring', HelixProgressRing);

export * from './hx-progress-ring.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-progress-ring': HelixProgressRing;
  }
}
