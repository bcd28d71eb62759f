import type { ReactiveElement } from 'lit';
import { hearInWindow, swallow } from '../core/events.js';
import { sameItems } from '../core/property.js';
import { shared } from '../core/shared.js';

/** One for the page, so that two copies of the library don't judge the same click. */
const gesture = () =>
  shared('gesture', () => ({
    hosts: new WeakSet<EventTarget>(),
    /** What the first press was aimed at. */
    aim: [] as unknown[],
    guarded: false,
    stale: false,
    listener: onMouse,
  }));

const controls = 'a, button, input, select, textarea, label, summary, dialog, [role], [tabindex]';

/** The control under the pointer and, as Lit gives an old button new jobs, its name. */
function aimOf(path: Partial<Element>[]): unknown[] {
  const control = path.find((node) => node.matches?.(controls)) as Element | undefined;
  // The page's own buttons may count their clicks in their names.
  const ours = control?.matches('a, button') && !control.closest('body');
  return [control, ours && (control?.ariaLabel ?? control?.textContent)];
}

function onMouse(event: MouseEvent): void {
  const state = gesture();
  if (event.type === 'mousedown') {
    const path = event.composedPath();
    const guarded = path.some((node) => state.hosts.has(node));
    const aim = aimOf(path);
    if (event.detail < 2) Object.assign(state, { aim, guarded });
    state.stale = (guarded || state.guarded) && !sameItems(aim, state.aim);
  }
  if (state.stale && event.detail > 1) swallow(event);
}

/**
 * For a host whose clicks change what is under the pointer. The second click of a double click, in
 * the host or begun in it, counts only if it lands on the control that the first one did.
 */
export function guardDoubleClick(host: ReactiveElement): void {
  host.addController({
    hostConnected() {
      const { hosts, listener } = gesture();
      hosts.add(host);
      hearInWindow(host, ['mousedown', 'mouseup', 'click'], listener);
    },
  });
}

/** For a button that stays as it is while its meaning moves on, as a wizard's Next does. */
export function ignoreSecondClick(): void {
  gesture().aim = [];
}
