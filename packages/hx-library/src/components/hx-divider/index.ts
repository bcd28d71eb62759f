import { define } from '../../core/define.js';
import { HelixDivider } from './hx-divider.js';

define('hx-divider', HelixDivider);

export * from './hx-divider.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-divider': HelixDivider;
  }
}
