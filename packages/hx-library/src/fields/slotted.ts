import type { ReactiveElement } from 'lit';

const redraws = new WeakMap<object, () => void>();
/** One for all, as each observer is costly to make. */
let observer: MutationObserver | undefined;

function onRenamed(records: MutationRecord[]): void {
  for (const parent of new Set(records.map(({ target }) => target.parentNode)))
    if (parent) redraws.get(parent)?.();
}

/**
 * Renders a field again when a child names another slot, or is a `slot` whose own content changes.
 * The field's slots can't report either, as it draws only those that are filled.
 */
export function watchSlotted(host: ReactiveElement): void {
  if (redraws.has(host)) return;
  const redraw = () => host.requestUpdate();
  redraws.set(host, redraw);
  observer ??= new MutationObserver(onRenamed);
  observer.observe(host, { subtree: true, attributeFilter: ['slot'] });
  host.addEventListener('slotchange', redraw);
}
