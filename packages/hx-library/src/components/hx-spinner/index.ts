import { define } from '../../core/define.js';
import { HelixSpinner } from './hx-spinner.js';

define('hx-spinner', HelixSpinner);

export * from './hx-spinner.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-spinner': HelixSpinner;
  }
}
