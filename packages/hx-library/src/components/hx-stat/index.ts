import { define } from '../../core/define.js';
import { HelixStat } from './hx-stat.js';

define('hx-stat', HelixStat);

export * from './hx-stat.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-stat': HelixStat;
  }
}
