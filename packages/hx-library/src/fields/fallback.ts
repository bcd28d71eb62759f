import { formMethods } from '../bases/form-methods.js';

/**
 * The native twin that a field must wait for. A number, date or time input keeps half-typed text
 * from scripts: taken while it shows `1.`, a dose would go on as `15`.
 */
export function unreadableTwin(field: Element): HTMLInputElement | undefined {
  if (!field.firstElementChild) return undefined;
  return [...field.querySelectorAll('input')].find(
    (twin) =>
      /number|date|time/.test(twin.type) &&
      twin.closest('[data-hx-fallback]') &&
      (twin.validity.badInput || twin === (field.getRootNode() as Document).activeElement),
  );
}

/** What the controls of a form outside the page would post, if that isn't their default. */
export function editedValues(form: HTMLFormElement): FormDataEntryValue[] | undefined {
  const read = () => [...new FormData(form).values()];
  const names = (values: FormDataEntryValue[]) =>
    JSON.stringify(values.map((value) => (value as Partial<File>).name ?? value));
  const values = read();
  formMethods().reset.call(form);
  return names(values) === names(read()) ? undefined : values;
}
