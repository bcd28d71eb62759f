import { define } from '../../core/define.js';
import '../hx-pagination/index.js';
import { HelixDataTable } from './hx-data-table.js';

define('hx-data-table', HelixDataTable);

export * from './hx-data-table.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-data-table': HelixDataTable;
  }
}
