/** Calls back at a click on any match of `data-trigger-selector`, even one that arrives later. */
export function onTrigger(element: HTMLElement, signal: AbortSignal, act: () => void): void {
  const selector = element.dataset['triggerSelector'];
  if (!selector) return;
  // A malformed selector throws here, once, and not at every click.
  element.matches(selector);
  const onClick = (event: MouseEvent) => {
    const trigger = event.target instanceof Element && event.target.closest(selector);
    if (!trigger || trigger.matches(':disabled')) return;
    // A link asked for in a new tab is still a link.
    if (trigger.hasAttribute('href') && (event.ctrlKey || event.metaKey || event.shiftKey)) return;
    event.preventDefault();
    act();
  };
  document.addEventListener('click', onClick, { signal });
}

/** Opens an overlay from its triggers, and closes it from a `data-hx-close` inside, or on detach. */
export function wireOverlay(
  overlay: HTMLElement,
  signal: AbortSignal,
  open: () => void,
  close: () => void,
): void {
  onTrigger(overlay, signal, open);
  const onClick = ({ target }: MouseEvent) => {
    const closer = (target as Element).closest('[data-hx-close]');
    if (closer?.closest('hx-dialog, hx-drawer, hx-popover') === overlay) close();
  };
  overlay.addEventListener('click', onClick, { signal });
  signal.addEventListener('abort', close);
}
