import { define } from '../../core/define.js';
import { HelixCarousel } from './hx-carousel.js';
import { HelixCarouselItem } from './hx-carousel-item.js';

define('hx-carousel-item', HelixCarouselItem);
define('hx-carousel', HelixCarousel);

export * from './hx-carousel.js';
export * from './hx-carousel-item.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-carousel': HelixCarousel;
    'hx-carousel-item': HelixCarouselItem;
  }
}
