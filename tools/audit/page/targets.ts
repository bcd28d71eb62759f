import { descendants, describe, hostOf, internals, lineage } from './dom.ts';

const controls = 'a[href], button, input, select, textarea, summary';
const widgets =
  /^(button|checkbox|combobox|link|menuitem\w*|option|radio|slider|spinbutton|switch|tab|treeitem)$/;
const reduced = '[hx-size=sm], [hx-size=xs], [size=sm], [size=xs], [data-density=compact]';

const isTarget = (element: Element) =>
  (element.matches(controls) || widgets.test(element.role ?? internals.get(element)?.role ?? '')) &&
  element.checkVisibility({ visibilityProperty: true }) &&
  !element.matches(':disabled, [aria-disabled=true]') &&
  !lineage(element).some((ancestor) => ancestor.matches('[inert]')) &&
  !(element.matches('a') && getComputedStyle(element).display === 'inline');

/** The element, and the labels that act for it. */
function areasOf(element: Element): Element[] {
  const ticked = element instanceof HTMLInputElement && /checkbox|radio|file/.test(element.type);
  return [element, ...((ticked && element.labels) || [])];
}

function sizeOf(element: Element): [width: number, height: number] {
  const { width, height } = element.getBoundingClientRect();
  // A control that fills a frame, as an input fills its field, is as tall as the frame's border.
  const frame = lineage(element).find((box) => box !== element && box.clientHeight);
  const framed = frame && Math.abs(frame.clientHeight - height) < 1;
  return [width, framed ? frame.getBoundingClientRect().height : height];
}

/** Whether a pointer lands on the target all round its centre, as it does on a padded `::after`. */
function reaches(element: Element, minimum: number): boolean {
  element.scrollIntoView({ block: 'center', inline: 'center', behavior: 'instant' });
  const { x, y, width, height } = element.getBoundingClientRect();
  const root = hostOf(element)?.shadowRoot ?? document;
  const radius = minimum / 2 - 1;
  return [-radius, radius]
    .flatMap((offset) => [
      root.elementFromPoint(x + width / 2 + offset, y + height / 2),
      root.elementFromPoint(x + width / 2, y + height / 2 + offset),
    ])
    .every((hit) => hit && lineage(hit).some((box) => areasOf(element).includes(box)));
}

/** 44 px for a component at its default size; 24 px for small ones and a story's own markup. */
function minimumFor(element: Element): number {
  const ours = element.localName.startsWith('hx-') || hostOf(element);
  return ours && !lineage(element).some((ancestor) => ancestor.matches(reduced)) ? 44 : 24;
}

export function smallTargets(): string[] {
  return descendants()
    .filter(isTarget)
    .flatMap((element) => {
      const minimum = minimumFor(element);
      // What is clipped to a pixel is there for keyboards and screen readers, not for pointers.
      const sizes = areasOf(element)
        .map(sizeOf)
        .filter((size) => Math.max(...size) > 1);
      const [first] = sizes;
      if (!first || sizes.some((size) => Math.min(...size) > minimum - 0.5)) return [];
      if (reaches(element, minimum)) return [];
      return `${describe(element)} is ${first.map(Math.round).join(' × ')} px, under ${minimum}`;
    });
}
