import { resolvePlacement, type Position } from './placement.js';

/** Whether a popover can be anchored, by CSS alone, to the `source` that it was shown with. */
function canAnchor(): boolean {
  let readsSource = false;
  try {
    document.createElement('div').showPopover({
      get source() {
        readsSource = true;
        return document.body;
      },
    });
  } catch {
    // It always throws, as the element is no popover; the options are read before that.
  }
  return readsSource && CSS.supports('position-area', 'top');
}

function positionByCss(surface: HTMLElement, anchor: HTMLElement, position: Position): void {
  const { distance = 0, skidding = 0, flip = true, matchWidth } = position;
  const { side, vertical, towards } = resolvePlacement(position.placement, anchor);
  const [across, along] = vertical ? ['flip-block', 'flip-inline'] : ['flip-inline', 'flip-block'];
  const unaligned = `${side} span-all`;
  const opposite = `${{ top: 'bottom', bottom: 'top', left: 'right', right: 'left' }[side]} span-all`;
  // At a side with room on neither hand, as on a phone, the surface goes below or above.
  const flips = [across, `${across} ${along}`, unaligned, opposite, 'bottom', 'top'];
  const styles = {
    'position-anchor': 'auto',
    'position-area': towards ? `${side} span-${towards}` : unaligned,
    'position-try-fallbacks': [along, ...(flip ? flips : [unaligned])].join(),
    margin: vertical ? `${distance}px 0` : `0 ${distance}px`,
    translate: skidding ? (vertical ? `${skidding}px` : `0 ${skidding}px`) : '',
    'min-width': matchWidth ? 'anchor-size(width)' : '',
  };
  for (const [name, value] of Object.entries(styles)) surface.style.setProperty(name, value);
}

/**
 * Keeps a surface beside the anchor that it was raised from: by CSS where the browser can, or else
 * by Floating UI, which is only then loaded. Returns a function that stops it.
 */
export function position(surface: HTMLElement, anchor: HTMLElement, where: Position): () => void {
  const stopped = new AbortController();
  if (canAnchor()) positionByCss(surface, anchor, where);
  else {
    // Not `visibility`, so that the surface can take focus in the meantime.
    surface.style.opacity = '0';
    void import('./position-fallback.js')
      .then(({ positionByScript }) => positionByScript(surface, anchor, where, stopped.signal))
      .finally(() => stopped.signal.aborted || surface.style.removeProperty('opacity'));
  }
  return () => stopped.abort();
}
