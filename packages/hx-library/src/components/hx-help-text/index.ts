import { define } from '../../core/define.js';
import { HelixHelpText } from './hx-help-text.js';

define('hx-help-text', HelixHelpText);

export * from './hx-help-text.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-help-text': HelixHelpText;
  }
}
