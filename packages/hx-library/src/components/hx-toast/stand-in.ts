import { listenToWindow } from '../../controllers/window-events.js';
import { flatContains } from '../../core/dom.js';
import { swallow } from '../../core/events.js';
import { focusedModal } from '../../page/focused.js';
import { modalChange, openLayers } from '../../page/layers.js';
import { stackIn } from './stacks.js';

type Toast = HTMLElementTagNameMap['hx-toast'];

/** The modal on top. Focus tells of a native one, which is in no list of ours. */
const topModal = (toast: Element) =>
  focusedModal(toast) ??
  openLayers().findLast(({ modal, host }) => modal && host.ownerDocument === toast.ownerDocument)
    ?.surface;

function copyContent(from: Toast, to: Toast): void {
  to.replaceChildren(...[...from.childNodes].map((node) => node.cloneNode(true)));
  for (const copy of to.querySelectorAll('[id]')) copy.removeAttribute('id');
}

/** A copy of a toast, whose clicks are passed to the elements that were copied. */
function makeStandIn(toast: Toast, modal: Element): Toast {
  const copy = document.createElement('hx-toast');
  Object.assign(copy, { original: toast, open: true });
  copyContent(toast, copy);
  const passOn = (event: Event) => {
    const index = [...copy.querySelectorAll('*')].findLastIndex(
      (one) => event.composedPath().includes(one) && 'click' in one,
    );
    if (index < 0) return;
    swallow(event);
    toast.querySelectorAll<HTMLElement>('*')[index]?.click();
  };
  copy.addEventListener('click', passOn, true);
  stackIn(modal, toast.closest('hx-toast-stack')?.placement).append(copy);
  return copy;
}

/**
 * A modal makes all outside it inert, even what is drawn above it, and the page's markup isn't ours
 * to move. So while one is open, a copy of the toast shows inside it. Returns a function that brings
 * the copy up to date, and gives it if there is one.
 */
export function standInDuringModals(toast: Toast, showing: () => boolean) {
  let current: { modal: Element; copy: Toast; stop: () => void } | undefined;
  const refresh = () => toast.requestUpdate();

  function drop(): void {
    const { copy, stop } = current ?? {};
    const stack = copy?.parentElement;
    current = undefined;
    stop?.();
    if (!copy) return;
    // Closed first, so that it gives focus back.
    copy.open = false;
    copy.flush();
    copy.remove();
    if (!stack?.children.length) stack?.remove();
  }

  const changes = [modalChange, 'focusin', 'close'];
  const onChange = () => showing() && refresh();
  listenToWindow(toast, changes, onChange);
  toast.addController({ hostDisconnected: drop });

  return (): Toast | undefined => {
    const top = showing() ? topModal(toast) : undefined;
    const modal = top && !flatContains(top, toast) ? top : undefined;
    if (modal !== current?.modal) drop();
    if (!modal) return undefined;
    if (!current) {
      const copy = makeStandIn(toast, modal);
      const observer = new MutationObserver(() => copyContent(toast, copy));
      observer.observe(toast, { childList: true, characterData: true, subtree: true });
      current = { modal, copy, stop: () => observer.disconnect() };
    }
    const { variant, duration, closable, closeLabel } = toast;
    return Object.assign(current.copy, { variant, duration, closable, closeLabel });
  };
}
