import { define } from '../../core/define.js';
import { HelixText } from './hx-text.js';

define('hx-text', HelixText);

export * from './hx-text.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-text': HelixText;
  }
}
