import { define } from '../../core/define.js';
import '../hx-menu/index.js';
import { HelixSplitButton } from './hx-split-button.js';

define('hx-split-button', HelixSplitButton);

export * from './hx-split-button.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-split-button': HelixSplitButton;
  }
}
