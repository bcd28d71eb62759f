import { define } from '../../core/define.js';
import { HelixProgressBar } from './hx-progress-bar.js';

define('hx-progress-bar', HelixProgressBar);

export * from './hx-progress-bar.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-progress-bar': HelixProgressBar;
  }
}
