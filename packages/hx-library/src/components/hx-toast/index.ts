import { define } from '../../core/define.js';
import { HelixToast } from './hx-toast.js';
import { HelixToastStack } from './hx-toast-stack.js';

define('hx-toast-stack', HelixToastStack);
define('hx-toast', HelixToast);

export * from './hx-toast.js';
export { toast, type ToastOptions } from './toast.js';
export * from './hx-toast-stack.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-toast': HelixToast;
    'hx-toast-stack': HelixToastStack;
  }
}
