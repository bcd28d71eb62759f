import { define } from '../../core/define.js';
import { HelixList } from './hx-list.js';
import { HelixListItem } from './hx-list-item.js';

define('hx-list-item', HelixListItem);
define('hx-list', HelixList);

export * from './hx-list.js';
export * from './hx-list-item.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-list': HelixList;
    'hx-list-item': HelixListItem;
  }
}
