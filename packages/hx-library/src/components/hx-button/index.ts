import { define } from '../../core/define.js';
import { HelixButton } from './hx-button.js';

define('hx-button', HelixButton);

export * from './hx-button.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-button': HelixButton;
  }
}
