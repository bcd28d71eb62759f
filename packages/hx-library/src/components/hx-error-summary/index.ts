import { define } from '../../core/define.js';
import { HelixErrorSummary } from './hx-error-summary.js';

define('hx-error-summary', HelixErrorSummary);

export * from './hx-error-summary.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-error-summary': HelixErrorSummary;
  }
}
