import { define } from '../../core/define.js';
import { HelixCheckboxGroup } from './hx-checkbox-group.js';

define('hx-checkbox-group', HelixCheckboxGroup);

export * from './hx-checkbox-group.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-checkbox-group': HelixCheckboxGroup;
  }
}
