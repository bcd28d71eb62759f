import type { ReactiveElement } from 'lit';
import { asOnServer } from './hydration.js';

function fills(node: Node, name: string): boolean {
  if (!(node instanceof Element)) return !name && node instanceof Text && !!node.data.trim();
  if (node.slot !== name) return false;
  return !(node instanceof HTMLSlotElement) || node.assignedNodes({ flatten: true }).length > 0;
}

/**
 * Returns a function that says whether the page has filled any of the named slots (`''` is the
 * default one), and renders the host again when that may have changed. The slots themselves must
 * always be rendered. On a server every slot counts as empty.
 */
export function watchSlots(host: ReactiveElement): (...names: string[]) => boolean {
  const controller = {
    hostUpdated() {
      host.removeController(controller);
      host.renderRoot.addEventListener('slotchange', () => host.requestUpdate());
    },
  };
  host.addController(controller);
  return (...names) =>
    !asOnServer(host) &&
    host.hasChildNodes() &&
    [...host.childNodes].some((node) => names.some((name) => fills(node, name)));
}
