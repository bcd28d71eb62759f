import type { HelixElement } from '../core/element.js';
import { hearInWindow } from '../core/events.js';

/** Whether the page is being laid out for paper. */
export let printing = false;

const hosts = new Set<HelixElement>();

// The browser takes the page as it is when this returns, so nothing can wait for a microtask.
function onPrint({ type }: Event) {
  printing = type === 'beforeprint';
  for (const host of hosts) {
    host.requestUpdate();
    host.flush();
  }
}

/** Renders an element as printing starts and as it ends, for what a style sheet can't do. */
export function redrawForPrint(host: HelixElement): void {
  host.addController({
    hostConnected() {
      hosts.add(host);
      hearInWindow(host, ['beforeprint', 'afterprint'], onPrint);
    },
    hostDisconnected: () => hosts.delete(host),
  });
}
