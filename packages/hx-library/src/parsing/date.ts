import { dayOf, instantOf, isDay } from './calendar.js';
import { isOtherCalendar, readWithEra } from './era.js';
import { fold, memoize, plain, type Reading } from './text.js';
import { rewriter } from './words.js';

export type DateProblem = 'format' | 'year' | 'month' | 'day' | 'ambiguous' | 'calendar';
export type DatePart = 'day' | 'month' | 'year';
type DateReading = Reading<string, DateProblem>;

const formatters = memoize((key) => {
  const [locale, options] = JSON.parse(key) as [string, Intl.DateTimeFormatOptions];
  return new Intl.DateTimeFormat(locale, { ...options, calendar: 'gregory', timeZone: 'UTC' });
});
const formatter = (locale: string, options: Intl.DateTimeFormatOptions) =>
  formatters(JSON.stringify([locale, options]));

const numeric = { year: 'numeric', month: '2-digit', day: '2-digit' } as const;
const tokens = { day: 'DD', month: 'MM', year: 'YYYY' };
const isPart = (type: string): type is DatePart => type in tokens;

/** A day in words, such as "March 4, 2026", or those parts of it that `options` ask for. */
export const spellDate = (
  day: string,
  locale: string,
  options: Intl.DateTimeFormatOptions = { dateStyle: 'long' },
): string => formatter(locale, options).format(instantOf(day));

const ownPattern = memoize((locale) =>
  formatter(locale, numeric)
    .formatToParts(0)
    .map(({ type, value }) => (isPart(type) ? tokens[type] : value.replace(/\p{L}.*/u, '')))
    .join(''),
);

/**
 * How dates are written, such as `DD.MM.YYYY`: as `format` says if it is such a pattern, or else as
 * the locale does. A year that comes first is always followed by the month.
 */
export function datePattern(locale: string, format = ''): string {
  const usable = /^(DD\W+MM\W+YYYY|MM\W+DD\W+YYYY|YYYY\W+MM\W+DD)\W*$/;
  return (
    [format.toUpperCase(), ownPattern(locale)].find((one) => usable.test(one))?.trim() ??
    'YYYY-MM-DD'
  );
}

/** The parts of a date, in the order that a pattern has them. */
export const orderOf = (pattern: string): DatePart[] =>
  (['day', 'month', 'year'] as const).toSorted(
    (a, b) => pattern.indexOf(tokens[a]) - pattern.indexOf(tokens[b]),
  );

export const formatDate = (day: string, pattern: string): string =>
  pattern
    .replace('YYYY', day.slice(0, 4))
    .replace('MM', day.slice(5, 7))
    .replace('DD', day.slice(8));

const wordsOf = (text: string): string[] => fold(plain(text)).match(/[\p{L}\p{M}]+/gu) ?? [];

/** A language's words for each month and weekday, and those that only join them, such as "de". */
const vocabulary = memoize((locale) => {
  const months = Array.from({ length: 12 }, () => new Set<string>());
  const weekdays = Array.from({ length: 7 }, () => new Set<string>());
  const joiners = new Set<string>();
  months.forEach((names, index) => {
    // The thirteenth days of a year's months fall on every weekday.
    const date = new Date(Date.UTC(2026, index, 13));
    for (const month of ['long', 'short'] as const)
      for (const options of [{ month }, { ...numeric, month, weekday: month }])
        formatter(locale, options)
          .formatToParts(date)
          .forEach(({ type, value }, at, parts) => {
            const named = type === 'month' && !/\p{Nd}/u.test(value);
            const into = named ? names : type === 'weekday' ? weekdays[date.getUTCDay()] : joiners;
            // Hebrew writes its joining word as the first letter of the month.
            const prefix = (named && /\p{L}+$/u.exec(parts[at - 1]?.value ?? '')?.[0]) || '';
            for (const word of wordsOf(prefix + value)) into?.add(word);
          });
  });
  return { months, weekdays, joiners };
});

/** The one entry that holds all of `words`, each whole or cut to three letters or more; or -1. */
function entryFor(words: string[], entries: Set<string>[]): number {
  const whole = (name: string, word: string) => name === word;
  const cut = (name: string, word: string) => word.length > 2 && name.startsWith(word);
  for (const matches of [whole, cut]) {
    const [entry, second] = entries.filter((names) =>
      words.every((word) => [...names].some((name) => matches(name, word))),
    );
    if (entry) return second ? -1 : entries.indexOf(entry);
  }
  return -1;
}

/** Regions that have their own names for the months, which the language's other readers know. */
const regions: Record<string, string[] | undefined> = {
  ar: ['ar', 'ar-SY', 'ar-DZ', 'ar-MA'],
  de: ['de-AT'],
  es: ['es-PE'],
};

/** The month that some words name, in the locale or in English; 0 if they name none. */
function monthOf(words: string[], locale: string): number {
  for (const one of [locale, ...(regions[locale.split('-')[0] ?? ''] ?? []), 'en']) {
    const month = entryFor(words, vocabulary(one).months) + 1;
    if (month) return month;
  }
  return 0;
}

/** Reads a date from its three parts. The month may be a name. */
export function parseDateParts(
  parts: Record<DatePart, string>,
  locale: string,
  words = '',
): Reading<string, DatePart | 'calendar'> {
  const small = (text: string) => Number(/^(\d\d?)\.?$/.exec(plain(text))?.[1] ?? 0);
  const year = plain(parts.year);
  const named = !/\p{Nd}/u.test(parts.month) && wordsOf(rewriter(words)(parts.month));
  const month = named ? monthOf(named, locale) : small(parts.month);
  if (!/^[1-9]\d{3}$/.test(year)) return { problem: 'year' };
  if (isOtherCalendar(+year, parts.year, locale)) return { problem: 'calendar' };
  if (month < 1 || month > 12) return { problem: 'month' };
  const value = dayOf(+year, month, small(parts.day));
  return isDay(value) ? { value } : { problem: 'day' };
}

function onlyReading(readings: DateReading[]): DateReading {
  const [value, second] = new Set(readings.flatMap((reading) => reading.value ?? []));
  if (second) return { problem: 'ambiguous' };
  return value ? { value } : (readings[0] ?? { problem: 'format' });
}

function readNumbers(numbers: string[], pattern: string, locale: string): DateReading {
  const read = (year = '', month = '', day = '') => parseDateParts({ year, month, day }, locale);
  const [a = '', b, c] = numbers;
  if (numbers.length === 1 && a.length === 8) {
    const cuts = [/(..)(..)(....)/, /(....)(..)(..)/].map((cut) => cut.exec(a)?.slice(1) ?? []);
    return onlyReading(
      cuts.slice(+pattern.startsWith('Y')).map((cut) => readNumbers(cut, pattern, locale)),
    );
  }
  if (numbers.length !== 3) return { problem: 'format' };
  if (a.length > 2) return read(a, b, c);
  if (pattern.startsWith('Y')) return onlyReading([read(c, b, a), read(c, a, b)]);
  return pattern.startsWith('D') ? read(c, b, a) : read(c, a, b);
}

/** The midnight that an export writes after a date. With a zone it could be another day here. */
const midnight = /(?<=\d)(?:t|,? )(?:0?0:00(?::00(?:[.,]0+)?)?(?: ?am)?|12:00(?::00)? ?am)$/i;

function readDate(text: string, locale: string, pattern: string): DateReading {
  if (/[^\p{L}\p{M}\d ./,'’()-]|日.*月|일.*월/u.test(text)) return { problem: 'format' };
  const { joiners } = vocabulary(locale);
  const numbers = text.match(/\d+/g) ?? [];
  const words = wordsOf(text).filter((word) => !joiners.has(word) && word !== 'of');

  const read = (monthWords: string[]): DateReading => {
    if (!monthWords.length) return readNumbers(numbers, pattern, locale);
    if (numbers.length !== 2 || !monthOf(monthWords, locale)) return { problem: 'format' };
    const [day = '', year = ''] = numbers.toSorted((a, b) => a.length - b.length);
    return parseDateParts({ day, year, month: monthWords.join(' ') }, locale);
  };
  const reading = read(words);
  if (reading.value) return reading;
  // A weekday may be there too, at either end, and must then be the right one.
  const splits = words.flatMap((_, at) => [
    [words.slice(0, at + 1), words.slice(at + 1)],
    [words.slice(at), words.slice(0, at)],
  ]);
  const days = splits.flatMap(([named = [], rest = []]) => {
    const { value } = read(rest);
    const isRight = (one: string) =>
      entryFor(named, vocabulary(one).weekdays) === instantOf(value ?? '').getUTCDay();
    return value && [locale, 'en'].some(isRight) ? { value } : [];
  });
  return onlyReading([reading, ...days]);
}

/**
 * Reads a date in figures, in the order of `pattern` or of ISO, or with its month in words. `words`
 * lists those of the language that `Intl` doesn't know, for `rewriter()`.
 */
export function parseDate(
  text: string,
  locale: string,
  pattern = datePattern(locale),
  words = '',
): DateReading {
  const cleaned = plain(text)
    .replace(midnight, '')
    .replace(/[・･٫]/g, '/')
    .replace(/(?<=\d)(st|nd|rd|th|er|[ºª°])(?!\p{L})/giu, ' ');
  const read = (some: string) => {
    const reading = readDate(some, locale, pattern);
    return reading.problem === 'format'
      ? readDate(rewriter(words)(some), locale, pattern)
      : reading;
  };
  const reading = readWithEra(cleaned, locale, read) ?? read(cleaned);
  const year = reading.value?.slice(0, 4) ?? /(?<!\d)\d{4}(?!\d)/.exec(cleaned)?.[0];
  return isOtherCalendar(Number(year), text, locale) ? { problem: 'calendar' } : reading;
}

/** Cuts the text of a range into its dates. */
export const splitRange = (text: string): string[] =>
  text.split(/[–—~〜～]|\s(?:-|to)\s|(?<=\d{4}-\d\d-\d\d)\/|(?<=[./]\d{4})-/i);
