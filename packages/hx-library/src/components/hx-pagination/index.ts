import { define } from '../../core/define.js';
import { HelixPagination } from './hx-pagination.js';

define('hx-pagination', HelixPagination);

export * from './hx-pagination.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-pagination': HelixPagination;
  }
}
