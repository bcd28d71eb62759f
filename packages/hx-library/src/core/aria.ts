import { setAttribute } from './dom.js';

/** The attributes that name elements by id, and the properties that do so across shadow roots. */
export const relations: Record<string, string | undefined> = {
  'aria-labelledby': 'ariaLabelledByElements',
  'aria-describedby': 'ariaDescribedByElements',
  'aria-controls': 'ariaControlsElements',
};

/** The attributes of a host that are passed on to the node that takes focus. */
export const forwardedAria = [
  ...Object.keys(relations),
  'aria-label',
  'aria-description',
  'aria-expanded',
  'aria-haspopup',
  'aria-pressed',
  'aria-current',
  'aria-keyshortcuts',
];

/**
 * Points a relation at elements in the same tree or an outer one. Where the browser can't, a name
 * or a description falls back to a copy of their text.
 */
export function relate(target: Element, attribute: string, elements: Element[]): void {
  const property = relations[attribute] ?? '';
  const text = elements
    .map((element) => element.textContent)
    .join(' ')
    .trim();
  if (property in target) Reflect.set(target, property, elements.length ? elements : null);
  else if (attribute === 'aria-describedby') setAttribute(target, 'aria-description', text);
  // The name is always copied, as test tools and voice control don't all follow the reference.
  if (attribute === 'aria-labelledby') setAttribute(target, 'aria-label', text || null);
}
