import { define } from '../../core/define.js';
import { HelixRating } from './hx-rating.js';

define('hx-rating', HelixRating);

export * from './hx-rating.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-rating': HelixRating;
  }
}
