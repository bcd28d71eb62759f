export { define } from './core/define.js';
export { HelixElement } from './core/element.js';
export { HelixFormControl, type FormValue, type Violations } from './core/form-control.js';
export { registerMessages, type Message, type Messages } from './core/messages.js';
export { property, state } from './core/property.js';
