import { define } from '../../core/define.js';
import { HelixVisuallyHidden } from './hx-visually-hidden.js';

define('hx-visually-hidden', HelixVisuallyHidden);

export * from './hx-visually-hidden.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-visually-hidden': HelixVisuallyHidden;
  }
}
