import { hasControls, isControl } from './controls.js';

// An empty file input gives a nameless file, which jQuery would post as "[object File]".
const entriesOf = (form: HTMLFormElement) =>
  [...new FormData(form)].map(([name, value]) => ({
    name,
    value: value instanceof File && !value.name ? '' : value,
  }));

/** Makes `serialize()` give what `FormData` does. Drupal uses it to notice a repeated submit. */
export function bridgeSerialize(): void {
  // eslint-disable-next-line @typescript-eslint/unbound-method -- It is called with a `this` below.
  const { serializeArray } = jQuery.fn;
  jQuery.fn.serializeArray = function (this: JQuery) {
    return this.toArray().flatMap((node) =>
      hasControls(node)
        ? entriesOf(node).filter(
            (entry): entry is JQuery.NameValuePair => typeof entry.value === 'string',
          )
        : serializeArray.call(jQuery(node)),
    );
  };
}

let bridged = false;

/** Makes an AJAX post carry what `FormData` does. The plugin behind it may load at any time. */
export function bridgeAjaxForm(): void {
  const { formToArray } = jQuery.fn;
  const { fieldValue } = jQuery;
  if (bridged || !formToArray || !fieldValue) return;
  bridged = true;

  jQuery.fn.formToArray = function (...args) {
    const form = this[0];
    if (!hasControls(form)) return formToArray.apply(this, args);
    const pressed = form['clk'] as HTMLButtonElement | null | undefined;
    const isButton = pressed?.name && pressed.type === 'submit';
    return [
      ...entriesOf(form),
      ...(isButton ? [{ name: pressed.name, value: pressed.value }] : []),
    ];
  };
  // Drupal asks for the value of the control that fired, which the entries already hold.
  jQuery.fieldValue = (element, ...args) =>
    isControl(element) ? null : fieldValue(element, ...args);
}
