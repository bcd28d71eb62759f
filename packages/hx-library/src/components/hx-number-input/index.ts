import { define } from '../../core/define.js';
import { HelixNumberInput } from './hx-number-input.js';

define('hx-number-input', HelixNumberInput);

export * from './hx-number-input.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-number-input': HelixNumberInput;
  }
}
