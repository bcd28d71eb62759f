import { listOf, type Bundle } from './elements.js';
import {
  countParts,
  has,
  isPoint,
  pressurePanels,
  readingOf,
  recordedUnit,
  timeOf,
  type Observation,
  type Part,
  type Range,
  type Reading,
  type Source,
} from './readings.js';
import { unitCode } from './units.js';

export type Observations = readonly Source[] | Bundle<Observation> | Observation;

/** One part of all the plotted readings, a row for each. `NaN` is a gap. */
export interface Column {
  values: Float64Array;
  /** 1 where it is out of range. */
  flags: Uint8Array;
}

type Refusal = 'subjects' | 'kinds';

/** What a reading may have that a legend names. */
export type Trait = 'range' | 'high' | 'low' | 'preliminary';

/**
 * There may be 100,000 readings, and keeping objects for each takes longer than reading them. So a
 * series keeps just their figures, and `read` gives the whole of one that is to be shown.
 */
export interface Series {
  /** Oldest first, and then those with no day. */
  sources: Source[];
  /** Those of them that can be put on the axes. One with no value can: it is a gap. */
  plotted: Source[];
  /** The rest. */
  apart: Source[];
  read: (source: Source) => Reading;
  /** The time of each that is plotted, and its parts. */
  times: Float64Array;
  columns: Column[];
  /** The rows that are out of range. */
  outside: number[];
  /** The last row that has each trait, or -1. */
  lastWith: Record<Trait, number>;
  /** For each end of a range, the last row with a value that has it. */
  lastWithBound: Map<number, number>;
  unit: string;
  refusal?: Refusal;
}

/** Sources, and the time of each. */
interface Timeline {
  sources: Source[];
  times: Float64Array;
  /** The most parts that one has. */
  width: number;
}

function entriesIn(input: Observations | undefined): readonly unknown[] {
  const bundle = input as Bundle<Observation> | undefined;
  if (bundle?.resourceType === 'Bundle') return listOf(bundle.entry).map((one) => one.resource);
  return Array.isArray(input) ? input : [input];
}

const isSource = (entry: unknown): entry is Observation =>
  !!entry &&
  typeof entry === 'object' &&
  ((entry as Observation).resourceType ?? 'Observation') === 'Observation';

/** One server's subject is `Patient/1` in one place, and has its address or a version in another. */
function areOne(subjects: Set<string | undefined>): boolean {
  const names = [...subjects].flatMap((one) => one?.replace(/\/_history\/.*/, '') ?? []);
  const [longest = ''] = names.sort((a, b) => b.length - a.length);
  return names.every((name) => name === longest || longest.endsWith(`/${name}`));
}

/** A panel of blood pressure is found by any of its codes. */
function codesIn(text: string): string[] {
  const named: string[] = text.match(/[^\s,]+/g) ?? [];
  return named.some((one) => pressurePanels.includes(one)) ? [...named, ...pressurePanels] : named;
}

/** Picks the sources that count, of the kind that is asked for, or says why they make no series. */
function gather(entries: readonly unknown[], codes: string[]): Timeline | Refusal {
  const sources = new Array<Source>(entries.length);
  const times = new Float64Array(entries.length);
  const subjects = new Set<string | undefined>();
  let kind: string[] | undefined = codes.length ? [] : undefined;
  let [count, width, mixed, ordered] = [0, 1, false, true];
  entries.forEach((source) => {
    if (!isSource(source)) return;
    const { subject, status, code } = source;
    if (subject) subjects.add(subject.reference ?? subject.identifier?.value ?? subject.display);
    if (status === 'entered-in-error' || status === 'cancelled') return;
    // With no code asked for, the first one's is the kind.
    kind ??= listOf(code?.coding).map((one) => one.code ?? '');
    if (kind.length && !isPoint(source) && !has(code, kind)) mixed = true;
    const parts = countParts(source, codes);
    if (!parts) return;
    if (parts > width) width = parts;
    const time = timeOf(source);
    ordered &&= !count || time >= (times[count - 1] as number);
    times[count] = time;
    sources[count++] = source;
  });
  if (!areOne(subjects)) return 'subjects';
  if (mixed) return 'kinds';
  sources.length = count;
  const found = { sources, times, width };
  return ordered ? found : sorted(found);
}

/** Oldest first, and then those with no day. */
function sorted({ sources, times, width }: Timeline): Timeline {
  const timeAt = (index: number) => times[index] as number;
  const order = sources
    .map((_, index) => index)
    .sort((a, b) => timeAt(a) - timeAt(b) || Number(isNaN(timeAt(a))) - Number(isNaN(timeAt(b))));
  return {
    sources: order.map((index) => sources[index] as Source),
    times: new Float64Array(order.map(timeAt)),
    width,
  };
}

function latestUnit({ sources, times }: Timeline, codes: string[]): string {
  const latest = sources.findLast(
    (source, index) => !isNaN(times[index] as number) && recordedUnit(source, codes) !== undefined,
  );
  return (latest && recordedUnit(latest, codes)) ?? '';
}

const isUnconverted = ({ value, recorded }: Part) => value === undefined && recorded !== undefined;

/** Reads every source once, and keeps the figures of those that can be plotted. */
function tabulate({ sources, times, width }: Timeline, read: Series['read']) {
  const { length } = sources;
  const apart: Source[] = [];
  const outside: number[] = [];
  const lastWith = { range: -1, high: -1, low: -1, preliminary: -1 };
  const lastWithBound = new Map<number, number>();
  const columns = Array.from({ length: width }, () => ({
    values: new Float64Array(length),
    flags: new Uint8Array(length),
  }));
  sources.forEach((source, index) => {
    const time = times[index] as number;
    const { parts, preliminary } = read(source);
    if (isNaN(time) || parts.length < width || parts.some(isUnconverted)) {
      apart.push(source);
      return;
    }
    // The times close up over those that are set apart.
    const row = index - apart.length;
    times[row] = time;
    if (preliminary) lastWith.preliminary = row;
    if (parts[0]?.flag ?? parts[1]?.flag) outside.push(row);
    for (let at = 0; at < width; at++) {
      const { value, low, high, flag } = parts[at] as Part;
      const { values, flags } = columns[at] as Column;
      values[row] = value ?? NaN;
      if (value !== undefined && low !== undefined) lastWithBound.set(low, row);
      if (value !== undefined && high !== undefined) lastWithBound.set(high, row);
      if ((low ?? high) !== undefined) lastWith.range = row;
      if (!flag) continue;
      flags[row] = 1;
      lastWith[flag] = row;
    }
  });
  const left = new Set(apart);
  const plotted = apart.length ? sources.filter((source) => !left.has(source)) : sources;
  return {
    plotted,
    apart,
    times: times.subarray(0, plotted.length),
    columns,
    outside,
    lastWith,
    lastWithBound,
  };
}

/** Reads observations of one kind as a series in one unit. `ranges` has the page's for each part. */
export function readSeries(
  input: Observations | undefined,
  code: string,
  wantedUnit: string,
  ranges: Range[],
): Series {
  const codes = codesIn(code);
  const found = gather(entriesIn(input), codes);
  if (typeof found === 'string') return { ...readSeries([], '', '', []), refusal: found };
  const unit = wantedUnit ? unitCode(wantedUnit) : latestUnit(found, codes);
  // In JSON, the open end of a range may be `null`.
  const given = ranges.map(
    (one) => one && { low: one.low ?? undefined, high: one.high ?? undefined },
  );
  const read = (source: Source) => readingOf(source, codes, unit, given);
  return { sources: found.sources, unit, read, ...tabulate(found, read) };
}
