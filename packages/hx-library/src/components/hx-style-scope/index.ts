import { define } from '../../core/define.js';
import { HelixStyleScope } from './hx-style-scope.js';

define('hx-style-scope', HelixStyleScope);

export * from './hx-style-scope.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-style-scope': HelixStyleScope;
  }
}
