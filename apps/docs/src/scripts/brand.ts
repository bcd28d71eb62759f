import { createBrand } from '@helixui/tokens';

export const firstColour = '#005eb8';

/** The pairs that a brand changes: what is drawn, its colour, its ground, and the ratio it needs. */
export const pairs = [
  ['Button text', 'color-text-inverse', 'color-action-primary-bg', 7],
  ['Button text, hovered', 'color-text-inverse', 'color-action-primary-bg-hover', 7],
  ['Link', 'color-text-link', 'color-surface-default', 7],
  ['Text on a tint', 'color-primary-text', 'color-primary-surface', 7],
  ['Border', 'color-primary-border', 'color-surface-default', 3],
  ['Focus ring', 'focus-ring-color', 'color-surface-default', 3],
] as const;

export const stopsOf = (primary: string) => Object.entries(createBrand({ primary }));

export const declarations = (primary: string) =>
  stopsOf(primary).map(([name, value]) => `${name}: ${value};`);

export const brandCss = (primary: string) => `:root {\n  ${declarations(primary).join('\n  ')}\n}`;
