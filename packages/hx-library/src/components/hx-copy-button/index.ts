import { define } from '../../core/define.js';
import { HelixCopyButton } from './hx-copy-button.js';

define('hx-copy-button', HelixCopyButton);

export * from './hx-copy-button.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-copy-button': HelixCopyButton;
  }
}
