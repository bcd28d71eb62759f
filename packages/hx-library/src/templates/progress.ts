import { clamp } from '../parsing/clamp.js';

/** How far `value` is from `min` to `max`, from 0 to 1. */
export const fraction = (value: number, min: number, max: number): number =>
  max > min ? clamp((value - min) / (max - min), 0, 1) : 0;

/** Rounded down, so that only what is finished reads 100%. */
export const percent = (share: number): number => Math.floor(share * 100 + 1e-9);

export const progressVariants = ['default', 'success', 'warning', 'danger'] as const;
export type ProgressVariant = (typeof progressVariants)[number];

/** A variant's class in `toneStyles`. */
export const toneOf = (variant: ProgressVariant): string =>
  variant === 'default' ? 'primary' : variant;
