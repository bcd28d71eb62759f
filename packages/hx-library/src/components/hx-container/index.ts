import { define } from '../../core/define.js';
import { HelixContainer } from './hx-container.js';

define('hx-container', HelixContainer);

export * from './hx-container.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-container': HelixContainer;
  }
}
