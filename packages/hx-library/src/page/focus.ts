import { flatChildren, flatContains } from '../core/dom.js';
import type { HelixElement } from '../core/element.js';
import { focusedElement } from './focused.js';

/** What the Tab key may stop at inside `root`, in the order drawn. Some may turn out hidden. */
export function tabStops(root: Element): HTMLElement[] {
  (root as Partial<HelixElement>).flush?.();
  return flatChildren(root).flatMap((child) => {
    const element = child as HTMLElement;
    return element.tabIndex >= 0 ? [element, ...tabStops(element)] : tabStops(element);
  });
}

/** Focuses the first of `candidates` that takes focus. Returns whether one did. */
export function focusFirst(candidates: Iterable<HTMLElement>): boolean {
  for (const candidate of candidates) {
    candidate.focus();
    if ((candidate.getRootNode() as Document).activeElement === candidate) return true;
  }
  return false;
}

/** Before `element` goes away: if it holds focus, passes that to the next stop, or else the last. */
export function focusBeside(element: Element): void {
  const focused = focusedElement(element);
  if (!focused || !flatContains(element, focused)) return;
  const stops = tabStops(element.ownerDocument.body);
  const at = stops.indexOf(focused);
  const others = [...stops.slice(at + 1), ...stops.slice(0, at).reverse()];
  focusFirst(others.filter((stop) => !flatContains(element, stop)));
}

/**
 * Notes who has focus as a surface opens. The function returned runs `close`, then gives focus
 * back if the surface took it down with it, and leaves it alone if it has been moved elsewhere.
 */
export function rememberFocus(surface: Element, fallback?: HTMLElement) {
  const opener = focusedElement(surface);
  return (close: () => void): void => {
    const focused = focusedElement(surface);
    const lost = focused === surface.ownerDocument.body || flatContains(surface, focused);
    close();
    if (!lost) return;
    const known = opener?.isConnected && opener !== surface.ownerDocument.body;
    (known ? opener : fallback)?.focus({ preventScroll: true });
  };
}
