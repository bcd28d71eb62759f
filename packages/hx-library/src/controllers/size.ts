import type { ReactiveElement } from 'lit';
import { setAttribute } from '../core/dom.js';

/** Calls `measure` after each of the host's updates, and whenever one of `targets` changes size. */
export function watchSize(
  host: ReactiveElement,
  targets: () => Iterable<Element>,
  measure: () => void,
): void {
  let observer: ResizeObserver | undefined;
  const observe = () => {
    observer?.disconnect();
    if (!host.isConnected) return;
    // A frame later, as `measure` may itself change a size.
    observer ??= new ResizeObserver(() => requestAnimationFrame(measure));
    for (const target of targets()) observer.observe(target);
    measure();
  };
  host.addController({
    hostUpdated: observe,
    hostConnected: () => host.hasUpdated && observe(),
    hostDisconnected: () => observer?.disconnect(),
  });
}

/** Makes the host's `.scroller` a tab stop while it has something to scroll to. */
export function reachableWhileScrolling(host: ReactiveElement): void {
  const find = (selector: string) => host.renderRoot.querySelectorAll(selector);
  watchSize(
    host,
    () => find('.scroller, .scroller > *'),
    () => {
      for (const box of find('.scroller')) {
        const scrolls = box.scrollWidth > box.clientWidth || box.scrollHeight > box.clientHeight;
        setAttribute(box, 'tabindex', scrolls ? '0' : null);
      }
    },
  );
}
