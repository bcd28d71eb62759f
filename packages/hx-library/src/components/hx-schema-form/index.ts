import { define } from '../../core/define.js';
import '../hx-button/index.js';
import '../hx-form/index.js';
import { HelixSchemaForm } from './hx-schema-form.js';

define('hx-schema-form', HelixSchemaForm);

export * from './hx-schema-form.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-schema-form': HelixSchemaForm;
  }
}
