import { fold, memoize, pad, plain, type Reading } from './text.js';

/** `period` means that the time could be before noon or after it. */
export type TimeProblem = 'format' | 'range' | 'period';

/** Whether the text is `HH:MM` on the 24-hour clock. */
export const isTime = (text: string): boolean => /^([01]\d|2[0-3]):[0-5]\d$/.test(text);

export const minutesOf = (time: string): number => +time.slice(0, 2) * 60 + +time.slice(3, 5);

export const timeOf = (minutes: number): string =>
  `${pad(Math.floor(minutes / 60) % 24)}:${pad(minutes % 60)}`;

export const usesTwelveHours = memoize(
  (locale) => !!new Intl.DateTimeFormat(locale, { hour: 'numeric' }).resolvedOptions().hour12,
);

const clock = (locale: string, hour: 'numeric' | '2-digit', hourCycle: 'h11' | 'h12' | 'h23') =>
  new Intl.DateTimeFormat(locale, { hour, minute: '2-digit', hourCycle, timeZone: 'UTC' });
// Japanese counts from zero: half past noon is 午後0:30.
const twelveHours = memoize((locale) =>
  clock(locale, 'numeric', /^ja\b/.test(locale) ? 'h11' : 'h12'),
);
const allHours = memoize((locale) => clock(locale, '2-digit', 'h23'));

/** A time as the locale writes it, with spaces that a keyboard can type. */
export const formatTime = (time: string, locale: string, twelve: boolean): string =>
  (twelve ? twelveHours : allHours)(locale)
    .format(minutesOf(time) * 6e4)
    .replace(/\s/g, ' ');

const lettersOf = (text: string) => fold(text).replace(/[^\p{L}\p{M}]/gu, '');

/** The hours that each word for a part of the day covers: AM and PM, and the locale's own. */
const periods = memoize((locale) => {
  const hours = new Map<string, Set<number>>();
  for (let hour = 0; hour < 24; hour++) {
    const parts = twelveHours(locale).formatToParts(hour * 36e5);
    const own = parts.find(({ type }) => type === 'dayPeriod')?.value ?? '';
    for (const word of [lettersOf(own), ...(hour < 12 ? ['am', 'a'] : ['pm', 'p'])])
      hours.set(word, (hours.get(word) ?? new Set<number>()).add(hour));
  }
  return hours;
});

const shape =
  /^([\p{L}\p{M} .\u05f4"]*?)(\d\d?)(?: ?[:.hu時时点點시]? ?(\d\d|\d(?= ?[分분]))(?:[:.]00)?)? ?(?:[時时点點시分분]|(?:uhr|hrs?|min|h|u|น|ч)(?!\p{L}))?([\p{L}\p{M} .\u05f4"]*)$/iu;

/**
 * Reads a time of day. Where the clock has twelve hours, one from 1 to 12 needs AM or PM, or the
 * leading zero of the 24-hour clock.
 */
export function parseTime(
  text: string,
  locale: string,
  twelve: boolean,
): Reading<string, TimeProblem> {
  const [, before = '', figures, minute = '0', after = ''] = shape.exec(plain(text)) ?? [];
  if (!figures) return { problem: 'format' };
  const word = lettersOf(before + after);
  const covered = word ? periods(locale).get(word) : undefined;
  if (word && !covered) return { problem: 'format' };
  const hour = covered
    ? [...covered].find((one) => one === +figures || (one % 12 === +figures % 12 && +figures <= 12))
    : +figures;
  if (hour === undefined || hour > 23 || +minute > 59) return { problem: 'range' };
  if (twelve && !word && hour <= 12 && !figures.startsWith('0')) return { problem: 'period' };
  return { value: timeOf(hour * 60 + +minute) };
}
