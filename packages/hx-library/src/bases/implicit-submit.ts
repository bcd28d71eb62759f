import { isTag } from '../core/dom.js';
import { elementsOf } from './form-methods.js';

interface Listed extends HTMLElement {
  type?: string;
  form?: HTMLFormElement | null;
  submitAlone?: (enter: Event) => void;
}

const notForEnter = /^(button|submit|reset|image|file|color)$/;

/**
 * Enter in a field, as HTML defines it. The browser can't do it when the field is in a shadow root
 * or the form's first submit button is a custom element. `keypress` is the event whose default
 * action this is: it doesn't fire after a cancelled `keydown`, nor while an IME is composing.
 */
export function submitOnEnter(event: KeyboardEvent): void {
  const path = event.composedPath() as Listed[];
  const [input] = path;
  if (event.key !== 'Enter' || event.defaultPrevented) return;
  if (!isTag(input, 'input') || notForEnter.test(input.type)) return;
  const field = path.find((node) => isTag(node.form, 'form'));
  if (!field?.form) return;

  const button = (elementsOf(field.form) as Listed[]).find((node) => node.type === 'submit');
  if (!button) field.submitAlone?.(event);
  else if (field !== input || button.shadowRoot) {
    event.preventDefault();
    button.click();
  }
}
