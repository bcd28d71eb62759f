export { define } from './core/define.js';
export { HelixElement } from './core/element.js';
export { HelixFormControl, type FormValue, type Violations } from './fields/form-control.js';
export { registerMessages, type Message, type Messages } from './i18n/messages.js';
export { state } from './core/property.js';
export { property } from './core/public-property.js';
