import { define } from '../../core/define.js';
import { HelixStack } from './hx-stack.js';

define('hx-stack', HelixStack);

export * from './hx-stack.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-stack': HelixStack;
  }
}
