/** For positions and counts. A value that a user gave is never clamped, but flagged. */
export const clamp = (value: number, least: number, most: number): number =>
  Math.max(least, Math.min(value, most));
