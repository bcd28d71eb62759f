import type { MarkupElement } from './markup.js';

/** Properties that the rules ask about, and that a framework sets with no attribute. */
const properties = ['label', 'href'];

/** An element of a page, as the rules read it. Its relatives are read only when they are asked for. */
export function liveElement(element: Element): MarkupElement {
  const attributes = new Map<string, string | null>(
    [...element.attributes].map(({ name, value }) => [name, value]),
  );
  for (const name of properties) {
    const isOwn = element.localName.startsWith('hx-') && !!Reflect.get(element, name);
    if (isOwn && !attributes.has(name) && !attributes.has(`hx-${name}`))
      attributes.set(`.${name}`, null);
  }
  if (element.ariaLabelledByElements?.length) attributes.set('aria-labelledby', null);
  return {
    tag: element.localName,
    attributes,
    get parent() {
      return element.parentElement ? liveElement(element.parentElement) : undefined;
    },
    get children() {
      return [...element.children].map(liveElement);
    },
    get hasText() {
      return [...element.childNodes].some(
        (node) => node.nodeType === node.TEXT_NODE && node.textContent?.trim(),
      );
    },
    get hasLabel() {
      const root = element.getRootNode() as ParentNode;
      return (
        !!element.id &&
        [...root.querySelectorAll('label, hx-field-label')].some(
          (label) => (label.getAttribute('for') ?? Reflect.get(label, 'for')) === element.id,
        )
      );
    },
  };
}
