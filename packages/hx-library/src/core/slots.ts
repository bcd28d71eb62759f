import type { ReactiveElement } from 'lit';
import { isElement, isTag, isText } from './dom.js';
import { asOnServer } from './hydration.js';
import { sameItems } from './property.js';

function fills(node: Node, names: string[]): boolean {
  if (isText(node)) return names.includes('') && !!node.data.trim();
  if (!isElement(node) || !names.includes(node.slot)) return false;
  return !isTag(node, 'slot') || node.assignedNodes({ flatten: true }).length > 0;
}

/** Whether the page has filled any of the named slots. `''` is the default one. */
export function isFilled(host: ReactiveElement, names: string[]): boolean {
  for (let node = host.firstChild; node; node = node.nextSibling)
    if (fills(node, names)) return !asOnServer(host);
  return false;
}

/** Each child, and the name of its slot. */
export function childrenOf(host: Element): unknown[] {
  const list = [];
  for (let node = host.firstChild; node; node = node.nextSibling)
    list.push(node, (node as Partial<Element>).slot);
  return list;
}

/**
 * Returns a function that says whether the page has filled any of the named slots, and renders the
 * host again when that may have changed. The host must always draw those slots, as it is they that
 * report a change. On a server every slot counts as empty.
 */
export function watchSlots(host: ReactiveElement): (...names: string[]) => boolean {
  /** What the first render saw. New slots report just that, which needs no second one. */
  let seen: unknown[] | undefined;
  let listening = false;
  const onChange = ({ target }: Event) => {
    const same = seen && !host.contains(target as Node) && sameItems(seen, childrenOf(host));
    if (!same) host.requestUpdate();
  };
  host.addController({
    hostUpdated() {
      seen = listening ? undefined : childrenOf(host);
      if (!listening) host.renderRoot.addEventListener('slotchange', onChange);
      listening = true;
    },
  });
  return (...names) => isFilled(host, names);
}
