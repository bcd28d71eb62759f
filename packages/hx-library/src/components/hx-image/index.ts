import { define } from '../../core/define.js';
import { HelixImage } from './hx-image.js';

define('hx-image', HelixImage);

export * from './hx-image.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-image': HelixImage;
  }
}
