import { define } from '../../core/define.js';
import { HelixButtonGroup } from './hx-button-group.js';

define('hx-button-group', HelixButtonGroup);

export * from './hx-button-group.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-button-group': HelixButtonGroup;
  }
}
