import { clampChroma, formatHex, wcagLuminance } from 'culori';
import type { RampStop } from './brand-registry.ts';

/**
 * Contrast depends on relative luminance alone, so fixing it for each stop gives every hue the
 * same ratios. `chroma` is the share of the seed's chroma that the stop keeps.
 */
const stops: Record<RampStop, { luminance: number; chroma: number }> = {
  50: { luminance: 0.945, chroma: 0.14 },
  100: { luminance: 0.88, chroma: 0.28 },
  200: { luminance: 0.795, chroma: 0.48 },
  300: { luminance: 0.61, chroma: 0.75 },
  400: { luminance: 0.4, chroma: 0.95 },
  500: { luminance: 0.22, chroma: 1 },
  600: { luminance: 0.125, chroma: 1 },
  700: { luminance: 0.067, chroma: 0.9 },
  800: { luminance: 0.04, chroma: 0.7 },
  900: { luminance: 0.022, chroma: 0.48 },
  950: { luminance: 0.01, chroma: 0.35 },
};

/** The sRGB colour of this hue that has the given luminance, with as much of the chroma as fits. */
function shade(hue: number, chroma: number, luminance: number): string {
  const at = (l: number) => clampChroma({ mode: 'oklch', l, c: chroma, h: hue }, 'oklch');
  let [low, high] = [0, 1];
  while (high - low > 1e-4) {
    const middle = (low + high) / 2;
    if (wcagLuminance(at(middle)) < luminance) low = middle;
    else high = middle;
  }
  return formatHex(at(low));
}

/** Eleven hex colours of one hue, from lightest to darkest, as `[stop, colour]`. */
export function ramp(hue: number, chroma: number): [string, string][] {
  return Object.entries(stops).map(([stop, target]) => [
    stop,
    shade(hue, chroma * target.chroma, target.luminance),
  ]);
}
