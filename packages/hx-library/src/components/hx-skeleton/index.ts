import { define } from '../../core/define.js';
import { HelixSkeleton } from './hx-skeleton.js';

define('hx-skeleton', HelixSkeleton);

export * from './hx-skeleton.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-skeleton': HelixSkeleton;
  }
}
