/** Whether a node is one of our form controls. */
export const isControl = (node: unknown): node is HTMLElement =>
  node instanceof HTMLElement &&
  node.localName.startsWith('hx-') &&
  (node.hasAttribute('data-hx-control') || 'formAssociated' in node.constructor);

/** Whether a node is a form that has any of our controls. */
export const hasControls = (node: unknown): node is HTMLFormElement =>
  node instanceof HTMLFormElement && [...node.elements].some(isControl);
