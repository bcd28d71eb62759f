import { define } from '../../core/define.js';
import { HelixToggleButton } from './hx-toggle-button.js';

define('hx-toggle-button', HelixToggleButton);

export * from './hx-toggle-button.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-toggle-button': HelixToggleButton;
  }
}
