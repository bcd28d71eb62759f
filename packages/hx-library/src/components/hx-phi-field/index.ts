import { define } from '../../core/define.js';
import { HelixPhiField } from './hx-phi-field.js';

define('hx-phi-field', HelixPhiField);

export * from './hx-phi-field.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-phi-field': HelixPhiField;
  }
}
