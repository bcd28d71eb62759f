import { isRtl } from '../core/dom.js';
import { clamp } from '../parsing/clamp.js';

export type Axis = 'horizontal' | 'vertical' | 'both';

export interface NavigationKeys {
  /** Which arrow keys move. Left and right are mirrored where text runs right to left. */
  axis: Axis;
  /** Whether moving past one end leads to the other. It does unless this is `false`. */
  wrap?: boolean;
  /** Whether Home and End move. They do unless this is `false`, as in a text box. */
  ends?: boolean;
  /** How far Page Up and Page Down move. Without it they are left to the browser. */
  page?: number;
}

/** The key as it would be in a left-to-right page, or `''` if a modifier makes it a shortcut. */
export function logicalKey(event: KeyboardEvent): string {
  const { key, altKey, ctrlKey, metaKey } = event;
  if (altKey || ctrlKey || metaKey) return '';
  const mirrored = { ArrowLeft: 'ArrowRight', ArrowRight: 'ArrowLeft' }[key];
  return mirrored && isRtl(event.currentTarget as Element) ? mirrored : key;
}

/**
 * Where a key leads from `index` (-1 for nowhere yet) among `count` places, or `undefined` if it is
 * no navigation key. Lists that draw only a window of their items use this directly.
 */
export function indexAfterKey(
  event: KeyboardEvent,
  index: number,
  count: number,
  { axis, wrap = true, ends = true, page }: NavigationKeys,
): number | undefined {
  const steps: Record<string, number | undefined> = {
    ...(axis !== 'vertical' && { ArrowLeft: -1, ArrowRight: 1 }),
    ...(axis !== 'horizontal' && { ArrowUp: -1, ArrowDown: 1 }),
    ...(ends && { Home: -Infinity, End: Infinity }),
    ...(page && { PageUp: -page, PageDown: page }),
  };
  const step = steps[logicalKey(event)];
  if (!step || !count) return undefined;
  const next = (index < 0 && step < 0 ? count : index) + step;
  return wrap && Math.abs(step) === 1 ? (next + count) % count : clamp(next, 0, count - 1);
}

export interface NavigationOptions<Item> extends Omit<NavigationKeys, 'axis'> {
  axis: () => Axis;
  /** The items that can be moved to, in order. */
  items: () => Item[];
  /** Called with the item that a key moved focus to. */
  onMove?: (item: Item) => void;
}

/**
 * Moves focus among items with the arrow keys. Bind it as the `keydown` listener of their
 * container; the host decides which one item is in the tab order.
 */
export class NavigationController<Item extends HTMLElement> {
  readonly #options: NavigationOptions<Item>;

  constructor(options: NavigationOptions<Item>) {
    this.#options = options;
  }

  handleEvent(event: KeyboardEvent): void {
    const { items: list, axis, onMove, ...keys } = this.#options;
    const items = list();
    const from = event.composedPath().find((node) => items.includes(node as Item));
    if (!from || event.defaultPrevented) return;
    const index = items.indexOf(from as Item);
    const item = items[indexAfterKey(event, index, items.length, { ...keys, axis: axis() }) ?? -1];
    if (!item) return;
    event.preventDefault();
    item.focus();
    onMove?.(item);
  }
}
