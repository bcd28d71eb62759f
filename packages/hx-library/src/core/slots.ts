import type { ReactiveElement } from 'lit';
import { asOnServer } from './hydration.js';

function fills(node: Node, names: string[]): boolean {
  if (node instanceof Text) return names.includes('') && !!node.data.trim();
  if (!(node instanceof Element) || !names.includes(node.slot)) return false;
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
  return (...names) => {
    if (asOnServer(host)) return false;
    for (let node = host.firstChild; node; node = node.nextSibling)
      if (fills(node, names)) return true;
    return false;
  };
}
