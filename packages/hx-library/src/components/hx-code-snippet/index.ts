import { define } from '../../core/define.js';
import '../hx-copy-button/index.js';
import { HelixCodeSnippet } from './hx-code-snippet.js';

define('hx-code-snippet', HelixCodeSnippet);

export * from './hx-code-snippet.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-code-snippet': HelixCodeSnippet;
  }
}
