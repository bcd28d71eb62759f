import { define } from '../../core/define.js';
import { HelixFormatDate } from './hx-format-date.js';

define('hx-format-date', HelixFormatDate);

export * from './hx-format-date.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-format-date': HelixFormatDate;
  }
}
