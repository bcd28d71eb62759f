declare global {
  /** The contender's `fill`, which its page's script sets. */
  var fill: ((container: HTMLElement) => void) | undefined;
}

/**
 * Runs in the page: the milliseconds from setting the markup to having its layout. Updates are
 * awaited by draining microtasks, as visiting each element would charge a library for its depth.
 */
export async function markupToLayout(markup: string): Promise<number> {
  const container = document.body.appendChild(document.createElement('main'));
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  globalThis.gc?.();

  const start = performance.now();
  container.innerHTML = markup;
  globalThis.fill?.(container);
  for (let turn = 0; turn < 500; turn++) await Promise.resolve();
  const { height } = container.getBoundingClientRect();
  const time = performance.now() - start;

  const unfinished = (root: ParentNode): boolean =>
    [...root.querySelectorAll<Element & { isUpdatePending?: boolean }>('*')].some(
      (element) =>
        !element.matches(':defined') ||
        element.isUpdatePending === true ||
        (element.shadowRoot && unfinished(element.shadowRoot)),
    );
  if (!height || unfinished(container)) throw new Error('The clock stopped before all was drawn.');

  // Work that a library left for later frames must not fall in the next contender's time.
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  container.remove();
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  return time;
}
