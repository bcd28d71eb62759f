import { define } from '../../core/define.js';
import { HelixBanner } from './hx-banner.js';

define('hx-banner', HelixBanner);

export * from './hx-banner.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-banner': HelixBanner;
  }
}
