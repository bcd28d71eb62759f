import { define } from '../../core/define.js';
import { HelixTag } from './hx-tag.js';

define('hx-tag', HelixTag);

export * from './hx-tag.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-tag': HelixTag;
  }
}
