import { define } from '../../core/define.js';
import { HelixSlider } from './hx-slider.js';

define('hx-slider', HelixSlider);

export * from './hx-slider.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-slider': HelixSlider;
  }
}
