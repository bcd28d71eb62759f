import { define } from '../../core/define.js';
import { HelixTextarea } from './hx-textarea.js';

define('hx-textarea', HelixTextarea);

export * from './hx-textarea.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-textarea': HelixTextarea;
  }
}
