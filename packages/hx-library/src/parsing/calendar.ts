import { pad } from './text.js';

// Days are ISO strings in the Gregorian calendar. They sort as text, and have no time zone.

export const firstDay = '1000-01-01';
export const lastDay = '9999-12-31';

/** Midnight UTC of a day, for `Intl` formatters whose `timeZone` is UTC. */
export const instantOf = (day: string): Date => new Date(`${day}T00:00Z`);

export const partsOf = (day: string) => day.split('-').map(Number) as [number, number, number];

export const dayOf = (year: number, month: number, day: number): string =>
  `${pad(year, 4)}-${pad(month)}-${pad(day)}`;

const daysInMonth = (year: number, month: number): number =>
  new Date(Date.UTC(year, month, 0)).getUTCDate();

/** Whether the text is an ISO date that exists. */
export function isDay(text: string): boolean {
  if (!/^[1-9]\d{3}-(0[1-9]|1[0-2])-\d\d$/.test(text)) return false;
  const [year, month, day] = partsOf(text);
  return day > 0 && day <= daysInMonth(year, month);
}

/** An instant's day on the user's own wall calendar. */
export const localDay = (date: Date): string =>
  dayOf(date.getFullYear(), date.getMonth() + 1, date.getDate());

export const today = (): string => localDay(new Date());

export const clampDay = (day: string, min: string, max: string): string =>
  day < min ? min : day > max ? max : day;

export function addDays(from: string, count: number): string {
  const date = new Date(+instantOf(from) + count * 864e5);
  return date.getUTCFullYear() > 9999 ? lastDay : date.toISOString().slice(0, 10);
}

/** The same day of another month, or that month's last. */
export function addMonths(from: string, count: number): string {
  const [fromYear, fromMonth, day] = partsOf(from);
  const months = fromYear * 12 + fromMonth - 1 + count;
  const [year, month] = [Math.floor(months / 12), (months % 12) + 1];
  return year > 9999 ? lastDay : dayOf(year, month, Math.min(day, daysInMonth(year, month)));
}

/** How many days `day` is past the start of its week. `weekStart` is 0 for Sunday. */
export const intoWeek = (day: string, weekStart: number): number =>
  (instantOf(day).getUTCDay() - weekStart + 7) % 7;

/** The weeks of a day's month, with `''` in the places before its first day and after its last. */
export function weeksOf(day: string, weekStart: number): string[][] {
  const [year, month] = partsOf(day);
  const [lead, length] = [intoWeek(dayOf(year, month, 1), weekStart), daysInMonth(year, month)];
  return Array.from({ length: Math.ceil((lead + length) / 7) }, (_, week) =>
    Array.from({ length: 7 }, (_, place) => {
      const date = week * 7 + place - lead + 1;
      return date > 0 && date <= length ? dayOf(year, month, date) : '';
    }),
  );
}

interface WeekInfo {
  weekInfo?: { firstDay: number };
  getWeekInfo?: () => { firstDay: number };
}

// From Unicode CLDR, for browsers whose `Intl` has no week data.
const sundayFirst =
  'AG AS BD BR BS BT BW BZ CA CO DM DO ET GT GU HK HN ID IL IN JM JP KE KH KR LA MH MM MO MT MX MZ NI NP PA PE PH PK PR PT PY SA SG SV TH TT TW UM US VE VI WS YE ZA ZW';
const saturdayFirst = 'AF BH DJ DZ EG IQ IR JO KW LY OM QA SD SY';

/** The day that a locale's week starts on: 0 for Sunday. */
export function weekStartOf(tag: string): number {
  const locale = new Intl.Locale(tag).maximize();
  const known = (locale as WeekInfo).getWeekInfo?.() ?? (locale as WeekInfo).weekInfo;
  const { region = '001' } = locale;
  if (known) return known.firstDay % 7;
  return sundayFirst.includes(region) ? 0 : saturdayFirst.includes(region) ? 6 : 1;
}
