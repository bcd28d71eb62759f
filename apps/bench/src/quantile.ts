/** The value that this share of `values` is below. */
export const quantile = (values: number[], share: number) =>
  values.toSorted((a, b) => a - b)[Math.round((values.length - 1) * share)] ?? NaN;

export const median = (values: number[]) => quantile(values, 0.5);
