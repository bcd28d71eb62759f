import { isControl } from './controls.js';

const firstUnreadable = (form: HTMLFormElement) =>
  ([...form.elements] as HTMLInputElement[]).find(
    (control) => isControl(control) && control.willValidate && control.validity.badInput,
  );

let guarded = false;

/**
 * Holds a form's AJAX requests while a control has text that it can't read, such as a dose of
 * "1.2.5". Drupal skips the browser's validation, and would take the field as empty and clear it.
 */
export function guardAjax(): void {
  const prototype = Drupal.Ajax?.prototype;
  if (guarded || !prototype) return;
  guarded = true;

  const send = prototype.eventResponse;
  const waiting = new WeakSet<Element>();
  prototype.eventResponse = function (element, event) {
    const { form } = element;
    const unreadable = form && !element.hasAttribute('formnovalidate') && firstUnreadable(form);
    if (!unreadable) return send.call(this, element, event);

    event.preventDefault();
    unreadable.reportValidity();
    // A button is pressed again, but a field's change happens only once, so it is sent later.
    if (element.type === 'submit' || waiting.has(element)) return;
    waiting.add(element);
    const resume = () => {
      if (firstUnreadable(form)) return;
      form.removeEventListener('change', resume);
      waiting.delete(element);
      if (element !== unreadable) send.call(this, element, event);
    };
    form.addEventListener('change', resume);
  };
}
