// For tests of one field in a form.
import { fixture, part, settle, shownText } from './fixture.js';
import { press, type } from './user.js';

export const errorOf = (field) => shownText(part(field, 'error'));

/** Puts a field named `a` in a form, with a place to go after it, and focuses it. */
export async function focusedField(tag, attributes = '', children = '') {
  const form = await fixture(
    `<form><${tag} name="a" label="Field" ${attributes}>${children}</${tag}><input></form>`,
  );
  form.firstChild.focus();
  return form.firstChild;
}

export async function leave(field) {
  field.nextSibling.focus();
  await settle();
}

/** Replaces the text of a field with real keys, and leaves it. */
export async function enter(field, text) {
  field.focus();
  field.control.select();
  await (text ? type(text) : press('Backspace'));
  await leave(field);
}

/** The markup options of `formControlSuite`, for a field whose default is its `value` attribute. */
export const markupPair = (tag, value, nativeType = 'text', children = '') => ({
  ours: (attributes, filled) =>
    `<${tag} ${attributes} ${filled ? `value="${value}"` : ''}>${children}</${tag}>`,
  native: (attributes, filled) =>
    `<input type="${nativeType}" ${attributes} ${filled ? `value="${value}"` : ''}>`,
});

/** Stands in for the user's edit of a native control whose keys differ from browser to browser. */
export function editNative(field, value) {
  field.value = value;
  for (const name of ['input', 'change']) field.dispatchEvent(new Event(name, { bubbles: true }));
}
