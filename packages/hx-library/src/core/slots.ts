import { isServer, type ReactiveElement } from 'lit';

function fills(node: Node, name: string): boolean {
  if (!(node instanceof Element)) return !name && node instanceof Text && !!node.data.trim();
  if (node.slot !== name) return false;
  return !(node instanceof HTMLSlotElement) || node.assignedNodes({ flatten: true }).length > 0;
}

/**
 * Returns a function that says whether the page has filled any of the named slots (`''` is the
 * default one), and renders the host again when that may have changed. The slots themselves must
 * always be rendered.
 *
 * A server can't see children, so there and during hydration every slot counts as empty.
 */
export function watchSlots(host: ReactiveElement): (...names: string[]) => boolean {
  let hydrating = !!host.shadowRoot;
  const controller = {
    hostUpdated() {
      host.removeController(controller);
      host.renderRoot.addEventListener('slotchange', () => host.requestUpdate());
      if (hydrating) host.requestUpdate();
      hydrating = false;
    },
  };
  host.addController(controller);
  return (...names) =>
    !isServer &&
    !hydrating &&
    host.hasChildNodes() &&
    [...host.childNodes].some((node) => names.some((name) => fills(node, name)));
}
