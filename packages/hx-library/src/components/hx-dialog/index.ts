import { define } from '../../core/define.js';
import { HelixDialog } from './hx-dialog.js';

define('hx-dialog', HelixDialog);

export * from './hx-dialog.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-dialog': HelixDialog;
  }
}
