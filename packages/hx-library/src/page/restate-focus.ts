import { focusedElement, focusedModal } from './focused.js';

/** Long enough for the browser to have told screen readers of the last change. */
const told = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, 150)));

/**
 * Tells screen readers again that a text field has focus. When a modal closes, Orca finds the caret
 * before it hears of the focus, so it says nothing and goes on taking letters as its own commands.
 * A passing active descendant is a move of focus to a screen reader, and to nobody else.
 */
export async function restateFocus(field: Element): Promise<void> {
  await told();
  if (focusedElement(field) !== field || field.hasAttribute('aria-activedescendant')) return;
  const decoy = document.createElement('div');
  decoy.role = 'group';
  decoy.style.position = 'fixed';
  (focusedModal(field) ?? field.ownerDocument.body).append(decoy);
  field.ariaActiveDescendantElement = decoy;
  await told();
  if (field.ariaActiveDescendantElement === decoy) field.ariaActiveDescendantElement = null;
  // Orca is silent again if the node that it is leaving has gone.
  setTimeout(() => decoy.remove(), 5000);
}
