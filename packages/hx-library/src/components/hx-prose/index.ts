import { define } from '../../core/define.js';
import { HelixProse } from './hx-prose.js';

define('hx-prose', HelixProse);

export * from './hx-prose.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-prose': HelixProse;
  }
}
