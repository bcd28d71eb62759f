import { define } from '../../core/define.js';
import { HelixCounter } from './hx-counter.js';

define('hx-counter', HelixCounter);

export * from './hx-counter.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-counter': HelixCounter;
  }
}
