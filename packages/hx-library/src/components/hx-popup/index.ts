import { define } from '../../core/define.js';
import { HelixPopup } from './hx-popup.js';

define('hx-popup', HelixPopup);

export * from './hx-popup.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-popup': HelixPopup;
  }
}
