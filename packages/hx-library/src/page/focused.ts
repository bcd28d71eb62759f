import { flatParent } from '../core/dom.js';

/** The element that has focus in the document of `near`, however deep in shadow roots. */
export function focusedElement(near: Element): HTMLElement | undefined {
  let element = near.ownerDocument.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return (element as HTMLElement | null) ?? undefined;
}

/** The native modal that focus is in. */
export function focusedModal(near: Element): Element | undefined {
  let node: Element | undefined = focusedElement(near);
  while (node && !node.matches(':modal')) node = flatParent(node);
  return node;
}
