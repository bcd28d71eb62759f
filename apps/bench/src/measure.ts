declare global {
  /** The contender's `fill`, which its page's script sets. */
  var fill: ((container: HTMLElement) => void) | undefined;
}

export interface Timing {
  /** From setting the markup to having its layout. */
  create: number;
  /** From disabling every control to having the layout again. */
  update: number;
  /** From the start of the navigation to the first layout. It means something on a new page only. */
  sinceLoad: number;
}

/**
 * Runs in the page, and gives milliseconds. Updates are awaited by draining microtasks, as visiting
 * each element would charge a library for its depth. With `keep`, the markup stays on the page.
 */
export async function measure([markup, keep]: readonly [string, boolean?]): Promise<Timing> {
  const container = document.body.appendChild(document.createElement('main'));
  // Work that a library leaves for later frames must not fall in the next measurement.
  const rest = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const unfinished = (root: ParentNode): boolean =>
    [...root.querySelectorAll<Element & { isUpdatePending?: boolean }>('*')].some(
      (element) =>
        !element.matches(':defined') ||
        element.isUpdatePending === true ||
        (element.shadowRoot && unfinished(element.shadowRoot)),
    );

  async function time(change: () => void): Promise<[took: number, end: number]> {
    if (!keep) {
      await rest();
      globalThis.gc?.();
    }
    const start = performance.now();
    change();
    for (let turn = 0; turn < 500; turn++) await Promise.resolve();
    const { height } = container.getBoundingClientRect();
    const end = performance.now();
    if (!height || unfinished(container))
      throw new Error('The clock stopped before all was drawn.');
    return [end - start, end];
  }

  const [create, sinceLoad] = await time(() => {
    container.innerHTML = markup;
    globalThis.fill?.(container);
  });
  if (keep) return { create, update: NaN, sinceLoad };
  const controls = container.querySelectorAll(':scope > :not(label), :scope > label > *');
  const [update] = await time(() => {
    for (const control of controls) control.toggleAttribute('disabled');
  });
  await rest();
  container.remove();
  await rest();
  return { create, update, sinceLoad };
}
