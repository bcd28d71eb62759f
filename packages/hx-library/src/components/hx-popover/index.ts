import { define } from '../../core/define.js';
import { HelixPopover } from './hx-popover.js';

define('hx-popover', HelixPopover);

export * from './hx-popover.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-popover': HelixPopover;
  }
}
