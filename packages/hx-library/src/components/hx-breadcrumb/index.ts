import { define } from '../../core/define.js';
import { HelixBreadcrumb } from './hx-breadcrumb.js';
import { HelixBreadcrumbItem } from './hx-breadcrumb-item.js';

define('hx-breadcrumb-item', HelixBreadcrumbItem);
define('hx-breadcrumb', HelixBreadcrumb);

export * from './hx-breadcrumb.js';
export * from './hx-breadcrumb-item.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-breadcrumb': HelixBreadcrumb;
    'hx-breadcrumb-item': HelixBreadcrumbItem;
  }
}
