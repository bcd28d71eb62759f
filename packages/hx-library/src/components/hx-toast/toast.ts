import { shared } from '../../core/shared.js';
import type { ToastPlacement } from './hx-toast-stack.js';
import type { HelixToast, ToastVariant } from './hx-toast.js';

export interface ToastOptions {
  /** The message, which is shown as text. */
  message: string;
  variant?: ToastVariant | 'error';
  /** Milliseconds; 0 keeps it until it is closed. */
  duration?: number;
  placement?: ToastPlacement;
  /** A button, such as Undo. Pressing it closes the toast. */
  action?: { label: string; onClick: () => void };
}

const ownStacks = () => shared('toast-stacks', () => new WeakSet<Element>());

/** Our own stack in `parent` at a placement, made if there is none. */
export function stackIn(parent: Element, placement: ToastPlacement = 'bottom-end'): HTMLElement {
  const stack = Object.assign(document.createElement('hx-toast-stack'), { placement });
  const found = [...parent.querySelectorAll('hx-toast-stack')].find(
    (one) => ownStacks().has(one) && one.parentNode === parent && one.placement === stack.placement,
  );
  if (found) return found;
  ownStacks().add(stack);
  // Within the last stop of a dialog's focus trap, so that Tab reaches it.
  return parent.insertBefore(stack, parent.querySelector(':scope > .guard:last-child'));
}

/** Shows a toast, and removes it once it has gone. Returns the element, whose `hide()` ends it early. */
export function toast({ message, variant, duration, placement, action }: ToastOptions): HelixToast {
  const element = document.createElement('hx-toast');
  Object.assign(element, { variant, duration, closable: true, open: true });
  element.append(message);
  if (action) {
    const button = Object.assign(document.createElement('button'), {
      slot: 'action',
      type: 'button',
    });
    button.append(action.label);
    button.addEventListener('click', () => {
      element.hide();
      action.onClick();
    });
    element.append(button);
  }
  // Not on `hx-after-hide`, which a toast that is closed while it waits never sends.
  element.addController({
    hostUpdated: () => element.open || queueMicrotask(() => element.remove()),
  });
  stackIn(document.body, placement).append(element);
  return element;
}
