import { focusedModal } from './focused.js';

let last = '';
const pauses = new WeakMap<Element, ReturnType<typeof setTimeout>>();

/**
 * Has screen readers say `text` once. A modal silences all that is outside it, so the live region
 * goes where focus is; and a region is only heard if it is there before its text.
 */
export function announce(host: Element, text: string, urgent = false): void {
  const region = document.createElement('div');
  region.setAttribute('aria-live', urgent ? 'assertive' : 'polite');
  region.dataset['hxAnnouncement'] = '';
  region.style.cssText = 'position:fixed;top:0;width:1px;height:1px;overflow:hidden;opacity:0';
  (focusedModal(host) ?? host.ownerDocument.body).append(region);
  // Orca drops a message that is the same as the one before, however long ago that was.
  const distinct = (last = text === last ? `${text}\u00a0` : text);
  setTimeout(() => (region.textContent = distinct), 100);
  setTimeout(() => region.remove(), 7000);
}

/**
 * Announces what `word` then gives, unless that is empty, once the host has not asked again for a
 * while. It is for news that comes while the user types, as each key empties a screen reader's
 * queue. `word` is handed the host so that it need not hold it.
 */
export function announceAfterPause<Host extends Element>(
  host: Host,
  word: (host: Host) => string,
): void {
  clearTimeout(pauses.get(host));
  const held = new WeakRef(host);
  const say = () => {
    const element = held.deref();
    const text = element?.isConnected && word(element);
    if (text) announce(element, text);
  };
  pauses.set(host, setTimeout(say, 700));
}
