import { define } from '../../core/define.js';
import '../hx-error-summary/index.js';
import { HelixForm } from './hx-form.js';

define('hx-form', HelixForm);

export * from './hx-form.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-form': HelixForm;
  }
}
