/** The sizes of controls. Those of one size share a height, so they line up in a row. */
export const sizes = ['md', 'sm', 'lg'] as const;
export type Size = (typeof sizes)[number];
