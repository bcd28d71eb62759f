import { define } from '../../core/define.js';
import { HelixTreeView } from './hx-tree-view.js';
import { HelixTreeItem } from './hx-tree-item.js';

define('hx-tree-item', HelixTreeItem);
define('hx-tree-view', HelixTreeView);

export * from './hx-tree-view.js';
export * from './hx-tree-item.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-tree-view': HelixTreeView;
    'hx-tree-item': HelixTreeItem;
  }
}
