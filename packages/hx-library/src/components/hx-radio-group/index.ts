import { define } from '../../core/define.js';
import { HelixRadioGroup } from './hx-radio-group.js';
import { HelixRadio } from './hx-radio.js';

define('hx-radio', HelixRadio);
define('hx-radio-group', HelixRadioGroup);

export * from './hx-radio-group.js';
export * from './hx-radio.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-radio-group': HelixRadioGroup;
    'hx-radio': HelixRadio;
  }
}
