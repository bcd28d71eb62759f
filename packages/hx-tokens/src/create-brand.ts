import { oklch } from 'culori';
import type { BrandTokens } from './brand-registry.ts';
import { ramp } from './ramp.ts';

export interface BrandColors {
  /** Any CSS colour. Its hue and chroma are kept; each stop sets its own lightness. */
  primary: string;
  /** Defaults to `primary`. */
  secondary?: string;
}

/** Makes the 22 ramp stops of a brand. Text keeps 7:1 in every theme, whatever the colours. */
export function createBrand({ primary, secondary = primary }: BrandColors): BrandTokens {
  return Object.fromEntries(
    Object.entries({ primary, secondary }).flatMap(([name, color]) => {
      const seed = typeof color === 'string' ? oklch(color.trim().toLowerCase()) : undefined;
      if (!seed) {
        throw new TypeError(
          `createBrand: ${name} must be a CSS colour such as "#005eb8", not ${JSON.stringify(color)}.`,
        );
      }
      // Greys have no hue, and `none` leaves a channel out.
      const { h = 0, c } = seed;
      return ramp(h, c || 0).map(([stop, hex]) => [`--hx-color-${name}-${stop}`, hex]);
    }),
  );
}
