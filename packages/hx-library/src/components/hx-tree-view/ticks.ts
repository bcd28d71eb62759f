import type { HelixTreeItem } from './hx-tree-item.js';

/**
 * Keeps the ticks of a tree consistent, whoever changed them: a parent that was ticked or cleared
 * passes that down, a child that arrives under a ticked parent is ticked, and then each parent
 * follows its children. Disabled items keep what they have.
 */
export class Ticks {
  readonly #known = new WeakMap<HelixTreeItem, boolean | 'mixed'>();

  isMixed(item: HelixTreeItem): boolean {
    return this.#known.get(item) === 'mixed';
  }

  /** @param passed What the parent has just become. @param parentTicked Whether it is ticked. */
  settle(item: HelixTreeItem, passed?: boolean, parentTicked = false): void {
    const known = this.#known.get(item);
    if (!item.disabled)
      item.selected = passed ?? (item.selected || (known === undefined && parentTicked));
    const changed = item.selected !== (known === true);
    const passes = item.disabled ? undefined : changed ? item.selected : passed;
    const { items } = item;
    for (const child of items) this.settle(child, passes, item.selected);
    const enabled = items.filter((child) => !child.disabled);
    if (enabled.length && !item.disabled) item.selected = enabled.every((child) => child.selected);
    const some = items.some((child) => child.selected || this.isMixed(child));
    this.#known.set(item, item.selected || (some && 'mixed'));
  }
}
