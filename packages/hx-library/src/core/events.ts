/**
 * Runs a default action as the browser does: after every listener has had the event, and only if
 * none cancelled it. That is in the same tick unless a listener stopped the event on its way.
 */
export function afterDispatch(event: Event, action: () => void): void {
  const top = event.composedPath().at(-1);
  const run = (seen: Event) => {
    if (seen !== event) return;
    clearTimeout(timer);
    top?.removeEventListener(event.type, run);
    if (!event.defaultPrevented) action();
  };
  const timer = setTimeout(run, 0, event);
  top?.addEventListener(event.type, run);
}

/** Ends an event here, with no default action and no further listener. */
export function swallow(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

export const isKey = (event: Event): event is KeyboardEvent => event.type.startsWith('key');

/** Keeps an inner element's event from reaching the page. */
export function contain(event: Event): void {
  event.stopPropagation();
}

/** The nodes that an event passed on its way up to `outer`, innermost first. */
export function pathWithin(event: Event, outer = event.currentTarget): Partial<Element>[] {
  const path = event.composedPath();
  return path.slice(0, path.indexOf(outer as Element));
}

/** Whether a click was meant for a link, a button or a field inside `outer`, and not for that. */
export const onInnerControl = (event: Event, outer?: Element): boolean =>
  pathWithin(event, outer).some((node) =>
    node.matches?.('a[href], button, input, select, textarea, label'),
  );

/**
 * Listens to a `label` round a control. The browser follows a click on its text with one on the
 * control, and from outside both would look like clicks on the host.
 */
export function containLabelClick(event: Event): void {
  if (!onInnerControl(event)) contain(event);
}

/** The pages that each listener hears. A frame's window outlasts its listeners, but its root doesn't. */
const hearing = /* @__PURE__ */ new WeakMap<object, WeakSet<Element>>();

/**
 * Has `listener` hear events in the window of a connected element from now on, ahead of the page.
 * Every element may ask, at less cost than that of `addEventListener()` finding it there already.
 */
export function hearInWindow<Type extends keyof WindowEventMap>(
  { ownerDocument: page }: Element,
  types: Type[],
  listener: (event: WindowEventMap[Type]) => void,
): void {
  const roots = hearing.get(listener) ?? new WeakSet();
  const root = page.firstElementChild;
  if (!root || roots.has(root)) return;
  hearing.set(listener, roots.add(root));
  for (const type of types) page.defaultView?.addEventListener(type, listener, true);
}
