import { define } from '../../core/define.js';
import { HelixCard } from './hx-card.js';

define('hx-card', HelixCard);

export * from './hx-card.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-card': HelixCard;
  }
}
