import { define } from '../../core/define.js';
import { HelixTextInput } from './hx-text-input.js';

define('hx-text-input', HelixTextInput);

export * from './hx-text-input.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-text-input': HelixTextInput;
  }
}
