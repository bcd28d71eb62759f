import { define } from '../../core/define.js';
import { HelixStructuredList } from './hx-structured-list.js';
import { HelixStructuredListRow } from './hx-structured-list-row.js';

define('hx-structured-list-row', HelixStructuredListRow);
define('hx-structured-list', HelixStructuredList);

export * from './hx-structured-list.js';
export * from './hx-structured-list-row.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-structured-list': HelixStructuredList;
    'hx-structured-list-row': HelixStructuredListRow;
  }
}
