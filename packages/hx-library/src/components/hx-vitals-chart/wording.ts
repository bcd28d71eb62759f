import { momentOf, type Part, type Reading } from '../../fhir/readings.js';
import type { Series } from '../../fhir/series.js';
import { symbolOf, unitOf } from '../../fhir/units.js';
import type { Translate } from '../../i18n/messages.js';
import { formatMoment } from '../../parsing/moment.js';
import { toDecimal } from '../../parsing/step.js';
import type { Window } from './window.js';
import type { messages } from './view.messages.js';

export const halfNames = ['vitals.systolic', 'vitals.diastolic'] as const;

/** Keeps a figure, its sign and its unit in order among words that run right to left. */
const isolate = (text: string, language: string) =>
  /^(ar|he|fa|ur)\b/.test(language) ? `\u2066${text}\u2069` : text;

/** A series' readings in words. */
export class Wording {
  readonly t: Translate<keyof typeof messages>;
  readonly language: string;
  /** The chart's unit, as people write it. */
  readonly unit: string;
  readonly #series: Series;

  constructor(t: Translate<keyof typeof messages>, language: string, series: Series) {
    const latest = series.plotted.findLast(
      (_, row) => !isNaN(series.columns[0]?.values[row] ?? NaN),
    );
    const written = latest && series.read(latest).parts[0]?.recorded;
    this.t = t;
    this.language = language;
    this.unit =
      symbolOf(series.unit) ??
      (typeof written === 'object' ? written.unit : undefined) ??
      series.unit;
    this.#series = series;
  }

  date(reading: Reading, options?: Intl.DateTimeFormatOptions): string {
    const moment = momentOf(reading);
    return moment ? formatMoment(moment, this.language, options) : this.t('vitals.undated');
  }

  /** A converted figure is cut to five digits, as the recorded one stands beside it. */
  figure(value: number, exact = false): string {
    return toDecimal(exact ? value : Number(value.toPrecision(5)), this.language);
  }

  #amount(figure: string, unit: string): string {
    return isolate(`${figure}\u00a0${unit}`.trim(), this.language);
  }

  /** A value in the chart's unit where it has one, and as it was recorded where that differs. */
  value({ value, recorded }: Part, withRecord = true): string {
    if (typeof recorded !== 'object') return recorded ?? this.t('vitals.absent');
    const { comparator = '', unit } = recorded;
    const code = unitOf(recorded);
    const figure = comparator + this.figure(Number(recorded.value), true);
    if (value !== undefined && (!code || code === this.#series.unit))
      return this.#amount(figure, this.unit);
    const own = this.#amount(figure, symbolOf(code) ?? unit ?? code);
    if (value === undefined) return own;
    const converted = this.#amount(comparator + this.figure(value), this.unit);
    return withRecord ? `${converted} (${this.t('vitals.recorded', { value: own })})` : converted;
  }

  /** A value, and whether it is out of range. */
  part(part: Part): string {
    return [this.value(part), part.flag && this.t(`vitals.${part.flag}`)]
      .filter(Boolean)
      .join(', ');
  }

  range({ low, high }: Part): string {
    const [from, to] = [low, high].map((bound) => (bound === undefined ? '' : this.figure(bound)));
    if (!from && !to) return '';
    return this.#amount(
      from && to ? `${from}–${to}` : from ? `≥${from}` : `≤${to ?? ''}`,
      this.unit,
    );
  }

  values({ parts, preliminary }: Reading): string {
    const named = parts.map(
      (part, at) =>
        `${parts.length > 1 ? `${this.t(halfNames[at] ?? 'vitals.value')} ` : ''}${this.part(part)}`,
    );
    return [...named, ...(preliminary ? [this.t('vitals.preliminary')] : [])].join('; ');
  }

  reading(reading: Reading): string {
    return `${this.date(reading)}: ${this.values(reading)}`;
  }

  summary(window: Window): string {
    const { count, extremes, outside } = window;
    if (!count) return '';
    const [first, last] = [window.at(0), window.at(count - 1)];
    const { t } = this;
    const day = { year: 'numeric', month: 'short', day: 'numeric' } as const;
    const spread = extremes.map((ends, at) => {
      const name = extremes.length > 1 ? `${t(halfNames[at] ?? 'vitals.value')}: ` : '';
      return ends
        ? name +
            t('vitals.extremes', {
              low: this.value(ends[0], false),
              high: this.value(ends[1], false),
            })
        : '';
    });
    return [
      t('vitals.span', {
        count,
        from: this.date(first, day),
        to: this.date(last, day),
      }),
      t('vitals.latest', { value: this.values(last) }),
      ...spread,
      outside ? t('vitals.outside', { count: outside }) : '',
    ]
      .filter(Boolean)
      .join(' ');
  }
}
