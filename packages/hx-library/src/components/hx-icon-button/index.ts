import { define } from '../../core/define.js';
import { HelixIconButton } from './hx-icon-button.js';

define('hx-icon-button', HelixIconButton);

export * from './hx-icon-button.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-icon-button': HelixIconButton;
  }
}
