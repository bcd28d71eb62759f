import { define } from '../../core/define.js';
import { HelixFormatNumber } from './hx-format-number.js';

define('hx-format-number', HelixFormatNumber);

export * from './hx-format-number.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-format-number': HelixFormatNumber;
  }
}
