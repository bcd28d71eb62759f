import { define } from '../../core/define.js';
import { HelixGrid } from './hx-grid.js';
import { HelixGridItem } from './hx-grid-item.js';

define('hx-grid-item', HelixGridItem);
define('hx-grid', HelixGrid);

export * from './hx-grid.js';
export * from './hx-grid-item.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-grid': HelixGrid;
    'hx-grid-item': HelixGridItem;
  }
}
