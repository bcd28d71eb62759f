import { clamp } from '../../parsing/clamp.js';

const range = (from: number, to: number) =>
  Array.from({ length: to - from + 1 }, (_, index) => from + index);

/**
 * The pages to offer, with 0 for each gap. The list is as long for every current page, so that the
 * buttons stay under the pointer, and a gap never stands for a single page.
 */
export function pageRange(
  total: number,
  current: number,
  siblings: number,
  boundary: number,
): number[] {
  const middle = 2 * siblings + 1;
  if (total <= middle + 2 * boundary + 2) return range(1, total);
  const [lowest, highest] = [boundary + 2, total - boundary - middle];
  const start = clamp(current - siblings, lowest, highest);
  return [
    ...range(1, boundary),
    start === lowest ? start - 1 : 0,
    ...range(start, start + middle - 1),
    start === highest ? start + middle : 0,
    ...range(total - boundary + 1, total),
  ];
}
