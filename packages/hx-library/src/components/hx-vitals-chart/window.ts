import { bisectLeft, extent, maxIndex, minIndex, nice, range } from 'd3-array';
import { timeDay, timeMonth } from 'd3-time';
import type { Part, Reading, Source } from '../../fhir/readings.js';
import type { Column, Series, Trait } from '../../fhir/series.js';
import type { Period } from './host.js';

type Span = [from: number, to: number];

/** The readings that are on the chart, and the axes that hold them. */
export interface Window {
  series: Series;
  /** They are the plotted ones from this row to the last. */
  first: number;
  count: number;
  at: (index: number) => Reading;
  /** Those to draw for each part, oldest first. */
  drawn: Reading[][];
  /** The lowest and the highest of each part, where they differ. */
  extremes: ([Part, Part] | undefined)[];
  /** How many are out of range. */
  outside: number;
  /** What the legend must name. */
  has: (trait: Trait) => boolean;
  times: Span;
  values: Span;
}

/** When a period that ends at `end` begins. */
export function startOf(period: Period, end: number): number {
  const [unit, count = 0] = (
    {
      all: [],
      day: [timeDay, 1],
      week: [timeDay, 7],
      month: [timeMonth, 1],
      quarter: [timeMonth, 3],
      year: [timeMonth, 12],
    } as const
  )[period];
  return unit ? +unit.offset(new Date(end), -count) : -Infinity;
}

/** More readings than this are thinned: the time axis is cut into as many slices. */
export const mostDrawn = 400;

/** The rows that stand for a slice of a column: its lowest, its highest, a gap, and one out of range. */
function notable({ values, flags }: Column, first: number, end: number): number[] {
  let low = -1,
    high = -1,
    gap = -1,
    flagged = -1;
  for (let row = first; row < end; row++) {
    const value = values[row] as number;
    if (Number.isNaN(value)) gap = row;
    else {
      if (low < 0 || value < (values[low] as number)) low = row;
      if (high < 0 || value > (values[high] as number)) high = row;
      if (flags[row]) flagged = row;
    }
  }
  return [low, high, gap, flags[low] || flags[high] ? -1 : flagged].filter((row) => row >= 0);
}

/** The rows to draw of a column, from `first` on. The first and the last are always among them. */
function thin(column: Column, times: Float64Array, first: number, [from, to]: Span): number[] {
  if (times.length - first <= mostDrawn) return range(first, times.length);
  const kept = new Set([first, times.length - 1]);
  for (let slice = 1, row = first; row < times.length; slice++) {
    const end = bisectLeft(times, from + ((to - from) * slice) / mostDrawn, row);
    for (const one of notable(column, row, end)) kept.add(one);
    row = end;
  }
  return [...kept].sort((a, b) => a - b);
}

/** The lowest and the highest of some parts, where they differ. */
function extremesOf(parts: Part[]): [Part, Part] | undefined {
  const [low, high] = [minIndex, maxIndex].map((find) => parts[find(parts, ({ value }) => value)]);
  return low && high && low !== high ? [low, high] : undefined;
}

/** An axis that holds some figures, with room to spare and round ends. */
function axisFor(figures: (number | undefined)[]): Span {
  const [least = 0, most = 0] = extent(figures, (figure) => figure);
  const room = (most - least) / 20 || Math.abs(most) / 20 || 1;
  return nice(least >= 0 ? Math.max(0, least - room) : least - room, most + room, 5);
}

export function windowOf(series: Series, period: Period): Window {
  const { plotted, times, columns, outside, lastWith, lastWithBound, read } = series;
  const end = times.at(-1) ?? 0;
  const first = bisectLeft(times, startOf(period, end));
  const start = times[first] ?? 0;
  const margin = (end - start) / 30 || 86_400_000;
  const span: Span = [start - margin, end + margin];
  const readingIn = (row: number) => read(plotted[row] as Source);
  const drawn = columns.map((column) => thin(column, times, first, span).map(readingIn));
  // Thinning keeps every extreme, so they are among what is drawn.
  const parts = drawn.map((readings, at) => readings.map((one) => one.parts[at] as Part));
  const bounds = [...lastWithBound].flatMap(([bound, row]) => (row >= first ? bound : []));
  return {
    series,
    first,
    count: times.length - first,
    at: (index) => readingIn(first + index),
    drawn,
    extremes: parts.map(extremesOf),
    outside: outside.length - bisectLeft(outside, first),
    has: (trait) => lastWith[trait] >= first,
    times: span,
    values: axisFor([...parts.flat().map(({ value }) => value), ...bounds]),
  };
}
