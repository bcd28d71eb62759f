import { html, nothing } from 'lit';
import { followClock } from '../../controllers/clock.js';
import { HelixElement } from '../../core/element.js';
import { property } from '../../core/property.js';
import { surviveTranslators } from '../../core/translation.js';
import { warn } from '../../core/warn.js';
import { followLanguage } from '../../i18n/language.js';
import { formatMoment, isoOf, parseMoment } from '../../parsing/moment.js';
import { fromNow } from '../../parsing/relative.js';

surviveTranslators();

const digits = ['', 'numeric', '2-digit'] as const;
const words = ['', 'long', 'short', 'narrow'] as const;
const months = ['', 'numeric', '2-digit', 'long', 'short', 'narrow'] as const;
const zoneNames = ['', 'short', 'long'] as const;
const hourFormats = ['auto', '12', '24'] as const;
const numerics = ['auto', 'always'] as const;
const fields = [
  'year',
  'month',
  'day',
  'weekday',
  'hour',
  'minute',
  'second',
  'timeZone',
  'timeZoneName',
] as const;

/**
 * It follows the nearest `lang`. A date with no time is that same day in every time zone, and a
 * year or a month gets no day made up for it. Text that isn't ISO 8601 is shown as given.
 *
 * @tag hx-format-date
 * @summary Writes a date or a time as the reader's language does.
 * @csspart time - The `time` element.
 * @csspart base - Another name for `time`.
 */
export class HelixFormatDate extends HelixElement {
  /** ISO 8601 text, a `Date`, or milliseconds. Without one, nothing is shown. */
  @property({ type: Object }) date: string | number | Date | undefined;

  /** How to write the year. When no field is named, all that the date has are written. */
  @property({ oneOf: digits }) year!: (typeof digits)[number];

  /** How to write the month. */
  @property({ oneOf: months }) month!: (typeof months)[number];

  /** How to write the day. */
  @property({ oneOf: digits }) day!: (typeof digits)[number];

  /** How to write the day of the week. */
  @property({ oneOf: words }) weekday!: (typeof words)[number];

  /** How to write the hour. */
  @property({ oneOf: digits }) hour!: (typeof digits)[number];

  /** How to write the minute. */
  @property({ oneOf: digits }) minute!: (typeof digits)[number];

  /** How to write the second. */
  @property({ oneOf: digits }) second!: (typeof digits)[number];

  /** An IANA time zone, in place of the reader's. */
  @property({ attribute: 'time-zone' }) timeZone!: string;

  /** How to name the time zone. */
  @property({ attribute: 'time-zone-name', oneOf: zoneNames })
  timeZoneName!: (typeof zoneNames)[number];

  /** The 12-hour or 24-hour clock, in place of the language's own. */
  @property({ attribute: 'hour-format', oneOf: hourFormats })
  hourFormat!: (typeof hourFormats)[number];

  /** Writes how long ago or ahead it is, and keeps that up to date. */
  @property({ type: Boolean }) relative!: boolean;

  /** Whether a relative date may be a word, such as "yesterday". */
  @property({ oneOf: numerics }) numeric!: (typeof numerics)[number];

  readonly #language = followLanguage(this);

  constructor() {
    super();
    followClock(this, () => this.relative);
  }

  protected override render() {
    const { date, relative, numeric } = this;
    const language = this.#language();
    const moment = parseMoment(date);
    try {
      if (moment) {
        const text = formatMoment(moment, language, {
          ...Object.fromEntries(fields.map((field) => [field, this[field] || undefined])),
          hourCycle: ({ auto: undefined, 12: 'h12', 24: 'h23' } as const)[this.hourFormat],
        });
        const shown = relative
          ? new Intl.RelativeTimeFormat(language, { numeric }).format(...fromNow(moment))
          : text;
        return html`<time
          part="time base"
          class="isolate"
          datetime=${isoOf(moment)}
          title=${relative ? text : nothing}
          >${shown}</time
        >`;
      }
      if (date) warn(this, 'date is not a real date in ISO 8601, such as 2026-03-04.');
    } catch (error) {
      warn(this, String(error));
    }
    return html`<bdi>${date?.toString()}</bdi>`;
  }
}
