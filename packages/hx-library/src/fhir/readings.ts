import { parseMoment, type Moment } from '../parsing/moment.js';
import { listOf, type Coding, type Quantity, type Reference, type Resource } from './elements.js';
import { convert, unitCode, unitOf } from './units.js';

interface Concept {
  coding?: Coding[];
  text?: string;
}

interface Measured {
  code?: Concept;
  valueQuantity?: Quantity;
  valueInteger?: number;
  valueString?: string;
  valueCodeableConcept?: Concept;
  interpretation?: Concept[];
  referenceRange?: {
    low?: Quantity;
    high?: Quantity;
    type?: Concept;
    appliesTo?: unknown;
    age?: unknown;
  }[];
}

/** The fields of a FHIR R4 Observation that are read. */
export interface Observation extends Resource, Measured {
  status?: string;
  subject?: Reference & { identifier?: { system?: string; value?: string } };
  effectiveDateTime?: string;
  effectiveInstant?: string;
  effectivePeriod?: { start?: string };
  component?: Measured[];
}

/** A reading that isn't FHIR. Without a `unit`, it is in the chart's. */
export interface Point {
  date: string | number | Date;
  value?: number | null;
  systolic?: number | null;
  diastolic?: number | null;
  unit?: string;
}

export type Source = Observation | Point;

export interface Range {
  low?: number | undefined;
  high?: number | undefined;
}

/** One value of a reading. Blood pressure has two. */
export interface Part extends Range {
  /** In the chart's unit. It is absent if nothing was measured, or that can't be converted. */
  value: number | undefined;
  /** As it was recorded: a quantity, or words. */
  recorded: Quantity | string | undefined;
  flag: 'low' | 'high' | undefined;
}

export interface Reading {
  source: Source;
  parts: Part[];
  preliminary: boolean;
}

export const pressurePanels = ['85354-9', '55284-4', '35094-2', '96607-7'];
const halves = [
  ['8480-6', '96608-5'],
  ['8462-4', '96609-3'],
];

/** `listOf` for what is asked of every observation: a list that is in order isn't copied. */
const itemsOf = <Item>(list: Item[] | undefined): readonly Item[] =>
  Array.isArray(list) && list.every(isThere) ? list : listOf(list);

const isThere = (item: unknown) => !!item;

export const has = (concept: Concept | undefined, codes: string[]) =>
  itemsOf(concept?.coding).some(({ code = '' }) => codes.includes(code));

export const isPoint = (source: Source): source is Point => 'date' in source;

const whenOf = (source: Source): unknown =>
  isPoint(source)
    ? source.date
    : (source.effectiveDateTime ?? source.effectiveInstant ?? source.effectivePeriod?.start);

const lastInstant = 8.64e15;

/** Nearly every date is an instant on a day that every year has, which needs no closer look. */
const plainInstant =
  /^\d{4}-(?!02-(?:29|3)|(?:0[469]|11)-31)(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])T\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:\d\d)?$/;

/**
 * Where a source lies on a time axis, or `NaN` if its day isn't known. A day with no time is put at
 * its noon on the reader's clock, so that it is that day in any zone.
 */
export function timeOf(source: Source): number {
  const when = whenOf(source);
  if (typeof when === 'number' && Math.abs(when) <= lastInstant) return Math.trunc(when);
  if (typeof when === 'string' && plainInstant.test(when)) return Date.parse(when);
  const moment = parseMoment(when);
  if (moment?.precision === 'time') return +moment.date;
  return moment?.precision === 'day'
    ? Date.parse(`${moment.date.toISOString().slice(0, 10)}T12:00`)
    : NaN;
}

export const momentOf = ({ source }: Reading): Moment | undefined => parseMoment(whenOf(source));

const isPair = (point: Point) => 'systolic' in point || 'diastolic' in point;

/** What an observation measured of the kind that is asked for: one thing, a pair, or nothing. */
function measuredIn(source: Observation, codes: string[]): (Measured | undefined)[] {
  const components = source.component ? itemsOf(source.component) : [];
  if (codes.length && !has(source.code, codes)) {
    const component = components.find(({ code }) => has(code, codes));
    return component ? [component] : [];
  }
  if (source.valueQuantity && !components.length) return [source];
  const pair = halves.map((half) => components.find(({ code }) => has(code, half)));
  return pair.some(Boolean) || has(source.code, pressurePanels) ? pair : [source];
}

/** How many parts a source has of the kind that is asked for. */
export const countParts = (source: Source, codes: string[]): number =>
  isPoint(source) ? (isPair(source) ? 2 : 1) : measuredIn(source, codes).length;

const isNumber = (value: unknown): value is number => Number.isFinite(value);

function flagOf({ value, low, high }: Part, comparator = '', said?: Concept[]): Part['flag'] {
  if (value === undefined) return undefined;
  // "<200" says nothing of whether it is above 140, and ">140" says that it is.
  if (
    high !== undefined &&
    comparator[0] !== '<' &&
    (value > high || (value === high && comparator === '>'))
  )
    return 'high';
  if (
    low !== undefined &&
    comparator[0] !== '>' &&
    (value < low || (value === low && comparator === '<'))
  )
    return 'low';
  return said && flagIn(listOf(said));
}

function flagIn(interpretation: Concept[]): Part['flag'] {
  const says = (codes: string[]) => interpretation.some((one) => has(one, codes));
  return says(['H', 'HH', 'HU']) ? 'high' : says(['L', 'LL', 'LU']) ? 'low' : undefined;
}

/** A quantity's value in `unit`. One that names no unit is in `own`. */
const inUnit = (quantity: Quantity | undefined, own: string, unit: string) =>
  isNumber(quantity?.value) ? convert(quantity.value, unitOf(quantity) || own, unit) : undefined;

const isNormal = ({ type }: { type?: Concept }) => !type || has(type, ['normal']);

/** The range that is normal for everybody. One for an age or a group may not be this patient's. */
function rangeOf({ referenceRange }: Measured) {
  const all = referenceRange && itemsOf(referenceRange);
  const ranges = all?.every(isNormal) ? all : all?.filter(isNormal);
  return ranges?.length === 1
    ? ranges[0]
    : ranges?.find(({ age, appliesTo }) => !age && !appliesTo);
}

/** A figure that was sent as text is shown, and not taken for a gap. */
const asText = (figure: unknown) => (typeof figure === 'string' ? figure : undefined);

function observedPart(measured: Measured = {}, unit: string, given: Range | undefined): Part {
  const { valueInteger, valueString, valueCodeableConcept: concept } = measured;
  const quantity =
    measured.valueQuantity ?? (isNumber(valueInteger) ? { value: valueInteger } : undefined);
  const own = quantity ? unitOf(quantity) : '';
  const range = given ? undefined : rangeOf(measured);
  const words = valueString ?? (concept && (concept.text ?? listOf(concept.coding)[0]?.display));
  const figure = quantity?.value;
  const part: Part = {
    value: isNumber(figure) ? convert(figure, own, unit) : undefined,
    recorded: isNumber(figure) ? quantity : (asText(figure) ?? words),
    low: given ? given.low : inUnit(range?.low, own, unit),
    high: given ? given.high : inUnit(range?.high, own, unit),
    flag: undefined,
  };
  part.flag = flagOf(part, quantity?.comparator, measured.interpretation);
  return part;
}

function plainPart(figure: unknown, own: Point['unit'], unit: string, given?: Range): Part {
  const part: Part = {
    value: isNumber(figure) ? convert(figure, own ? unitCode(own) : unit, unit) : undefined,
    recorded: isNumber(figure) ? ({ value: figure, unit: own } as Quantity) : asText(figure),
    low: given?.low,
    high: given?.high,
    flag: undefined,
  };
  part.flag = flagOf(part);
  return part;
}

/** The unit that a source's figure was recorded in, or `undefined` if it has no figure. */
export function recordedUnit(source: Source, codes: string[]): string | undefined {
  if (isPoint(source)) {
    const figures = isPair(source) ? [source.systolic, source.diastolic] : [source.value];
    return figures.some(isNumber) ? unitCode(source.unit ?? '') : undefined;
  }
  const measured = measuredIn(source, codes).find((one) => isNumber(one?.valueQuantity?.value));
  return measured?.valueQuantity && unitOf(measured.valueQuantity);
}

/** Reads what a source has of one kind, in `unit`. `ranges` has the page's for each part. */
export function readingOf(source: Source, codes: string[], unit: string, ranges: Range[]): Reading {
  const { status } = source as Observation;
  const parts = !isPoint(source)
    ? measuredIn(source, codes).map((measured, at) => observedPart(measured, unit, ranges[at]))
    : isPair(source)
      ? [
          plainPart(source.systolic, source.unit, unit, ranges[0]),
          plainPart(source.diastolic, source.unit, unit, ranges[1]),
        ]
      : [plainPart(source.value, source.unit, unit, ranges[0])];
  return { source, parts, preliminary: status === 'preliminary' || status === 'registered' };
}
