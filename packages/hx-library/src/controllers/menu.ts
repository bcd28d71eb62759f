import type { ReactiveElement } from 'lit';
import { flatContains, textOf } from '../core/dom.js';
import { isKey, pathWithin } from '../core/events.js';
import { Typeahead } from '../i18n/typeahead.js';
import { focusedElement } from '../page/focused.js';
import { ChildrenController } from './children.js';
import { indexAfterKey } from './navigation.js';

/** An `hx-menu-item`, or any element that the page gave a menu item's role. */
export interface MenuItem extends HTMLElement {
  label?: string;
  value?: unknown;
  href?: string;
  tabStop?: boolean;
  submenuOpen?: boolean;
  /** The submenu's surface, if there is a submenu. */
  submenu?: HTMLElement | undefined;
}

/** How long the pointer may rest on a sibling on its way to a submenu, in milliseconds. */
const crossingTime = 300;

const isItem = (element: Element): element is MenuItem =>
  'submenuOpen' in element || element.matches('[role^=menuitem]');

/** An item's text. */
export const labelOf = (item: MenuItem): string => item.label ?? textOf(item);

/** An item's `value` or `data-value`, or else its text. A list item's own `value` is a number. */
export const valueOf = (item: MenuItem): string =>
  item.dataset['value'] ?? ((typeof item.value === 'string' && item.value) || labelOf(item));

/** Whether a move from one point to the next, carried on, would meet the near edge of `box`. */
function headsFor(box: DOMRect, from: PointerEvent, to: PointerEvent): boolean {
  const steps = ((box.left > from.x ? box.left : box.right) - from.x) / (to.x - from.x);
  const y = from.y + steps * (to.y - from.y);
  return steps > 0 && y >= box.top && y <= box.bottom;
}

/**
 * The keys and pointer of a menu. Bind it as the `keydown`, `click`, `pointermove` and
 * `pointerleave` listener of the element round the items' slot.
 */
export class MenuController {
  readonly #host: ReactiveElement;
  readonly #children: ChildrenController<MenuItem>;
  readonly #onSelect: (item: MenuItem, click: Event) => void;
  readonly #typeahead = new Typeahead();
  #lastMove: PointerEvent | undefined;
  #crossing: ReturnType<typeof setTimeout> | undefined;

  constructor(host: ReactiveElement, onSelect: (item: MenuItem, click: Event) => void) {
    this.#host = host;
    this.#children = new ChildrenController(host, isItem, { attributeFilter: ['hidden'] });
    this.#onSelect = onSelect;
  }

  /** The items that can take focus, which those that are only marked as disabled can. */
  get items(): MenuItem[] {
    return this.#children.items.filter((item) => !item.matches('[hidden], :disabled'));
  }

  /** The item that an event came from, unless a menu inside this one holds it. */
  from(event: Event): MenuItem | undefined {
    const nested = pathWithin(event).some((node) => 'focusLast' in node);
    return nested ? undefined : this.#children.from(event);
  }

  /** Focuses the item at an index, counted from the end if negative. Returns whether there is one. */
  focus(index: number): boolean {
    const item = this.items.at(index);
    if (item && !item.shadowRoot && item.tabIndex < 0) item.tabIndex = -1;
    item?.focus();
    return !!item;
  }

  handleEvent(event: Event): void {
    clearTimeout(this.#crossing);
    const item = this.from(event);
    if (!item) return;
    if (isKey(event)) this.#onKey(event, item);
    else if (event.type === 'pointermove') this.#onMove(event as PointerEvent, item);
    else if (!item.submenu && !item.matches('[aria-disabled=true]')) this.#onSelect(item, event);
  }

  #onKey(event: KeyboardEvent, item: MenuItem): void {
    if (event.defaultPrevented) return;
    const { items } = this;
    const index = items.indexOf(item);
    const next =
      this.#typeahead.indexAfterKey(event, index, () => items.map(labelOf)) ??
      indexAfterKey(event, index, items.length, { axis: 'vertical' });
    // Enter on a link is left to the browser, which knows what its modifiers mean.
    const activates = event.key === ' ' || (event.key === 'Enter' && !item.href);
    if (next === undefined && !activates) return;
    event.preventDefault();
    if (next === undefined) item.click();
    else if (next >= 0) this.focus(next);
  }

  #onMove(event: PointerEvent, item: MenuItem): void {
    const from = this.#lastMove;
    // A menu that scrolls or opens under a resting pointer reports a move too.
    if (event.pointerType === 'touch' || (from?.x === event.x && from.y === event.y)) return;
    this.#lastMove = event;
    const { items } = this;
    const enter = () => {
      if (flatContains(this.#host, focusedElement(this.#host))) this.focus(items.indexOf(item));
      for (const one of items) if (one.submenu) one.submenuOpen = one === item;
    };
    const open = items.find((one) => one.submenuOpen && one !== item)?.submenu;
    if (open && from && headsFor(open.getBoundingClientRect(), from, event))
      this.#crossing = setTimeout(enter, crossingTime);
    else enter();
  }
}
