/** The matches in a context, itself included: AJAX gives the new element as the context. */
function within(context: DrupalContext, selector: string): Element[] {
  const own = context instanceof Element && context.matches(selector) ? [context] : [];
  return [...own, ...context.querySelectorAll(selector)];
}

/**
 * Registers a behaviour that sets each match up once, when its element is defined. The signal
 * aborts when Drupal takes the match out of the page.
 */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- The selector decides the type.
export function behavior<Match extends Element = HTMLElement>(
  name: string,
  selector: string,
  setUp: (element: Match, signal: AbortSignal) => void,
): void {
  const attached = new WeakMap<Element, AbortController>();

  async function start(element: Element) {
    const controller = new AbortController();
    attached.set(element, controller);
    if (!element.matches(':defined')) await customElements.whenDefined(element.localName);
    if (!controller.signal.aborted) setUp(element as Match, controller.signal);
  }

  Drupal.behaviors[name] = {
    attach(context) {
      for (const element of once(name, within(context, selector))) {
        start(element).catch((error: unknown) => Drupal.throwError(error));
      }
    },
    detach(context, _settings, trigger) {
      // Drupal also detaches before it posts a form or moves a row, and those stay in the page.
      if (trigger !== 'unload') return;
      for (const element of once.remove(name, within(context, selector)))
        attached.get(element)?.abort();
    },
  };
}
