import left from '@helixui/icons/glyphs/chevron-left';
import right from '@helixui/icons/glyphs/chevron-right';
import { html, nothing, type ReactiveElement, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { live } from 'lit/directives/live.js';
import { logicalKey } from '../../controllers/navigation.js';
import { contain } from '../../core/events.js';
import type { DateLimits } from '../../fields/date-limits.js';
import type { Translate } from '../../i18n/messages.js';
import { announce } from '../../page/announce.js';
import { whenIdle } from '../../page/idle.js';
import {
  addDays,
  addMonths,
  clampDay,
  dayOf,
  intoWeek,
  partsOf,
  today,
  weeksOf,
  weekStartOf,
} from '../../parsing/calendar.js';
import { clamp } from '../../parsing/clamp.js';
import { spellDate } from '../../parsing/date.js';
import { glyphButton } from '../../templates/glyph-button.js';

export interface MonthGridView extends DateLimits {
  locale: string;
  /** The chosen day, or the two ends of a range. */
  chosen: string[];
  range: boolean;
  isUnavailable: (day: string) => boolean;
}

export interface MonthGridOptions {
  view: () => MonthGridView;
  t: Translate<`datePicker.${'previous' | 'next' | 'month' | 'year' | 'unavailable'}`>;
  onPick: (day: string) => void;
}

/** Where a key leads from a day. */
function dayAfterKey(event: KeyboardEvent, day: string, weekStart: number): string | undefined {
  const key = logicalKey(event);
  const past = intoWeek(day, weekStart);
  const days = {
    ArrowLeft: -1,
    ArrowRight: 1,
    ArrowUp: -7,
    ArrowDown: 7,
    Home: -past,
    End: 6 - past,
  }[key];
  const months = { PageUp: -1, PageDown: 1 }[key];
  if (months) return addMonths(day, months * (event.shiftKey ? 12 : 1));
  return days === undefined ? undefined : addDays(day, days);
}

/** One month as an ARIA grid, under the buttons and lists that lead to other months. */
export class MonthGrid {
  readonly #host: ReactiveElement;
  readonly #options: MonthGridOptions;
  /** The day that is the grid's tab stop, and so the month shown. */
  #cursor = today();
  #hovered = '';
  #listsYears = false;

  constructor(host: ReactiveElement, options: MonthGridOptions) {
    this.#host = host;
    this.#options = options;
  }

  /** The list of years is most of the calendar's nodes, so it waits for a lull, or for focus. */
  open(day: string): void {
    this.#listsYears = false;
    this.goTo(day);
    whenIdle(this, (grid) => grid.#listYears());
  }

  readonly #listYears = (): void => {
    if (this.#listsYears) return;
    this.#listsYears = true;
    this.#host.requestUpdate();
  };

  /** Shows the month of a day, or of the nearest that is allowed. */
  goTo(day: string): void {
    const { min, max } = this.#options.view();
    this.#cursor = clampDay(day, min, max);
    this.#hover('');
  }

  focus(): void {
    this.#host.renderRoot
      .querySelector<HTMLElement>('td[tabindex="0"]')
      ?.focus({ preventScroll: true });
  }

  #hover(day: string): void {
    this.#hovered = day;
    this.#host.requestUpdate();
  }

  #pick(day: string): void {
    const { min, max, isUnavailable } = this.#options.view();
    if (day < min || day > max) return;
    if (day !== this.#cursor) this.goTo(day);
    this.focus();
    if (isUnavailable(day)) announce(this.#host, this.#refusal(day));
    else this.#options.onPick(day);
  }

  #refusal(day: string): string {
    const { t, view } = this.#options;
    return t('datePicker.unavailable', { date: spellDate(day, view().locale) });
  }

  readonly #onKeyDown = (event: KeyboardEvent): void => {
    const next = dayAfterKey(event, this.#cursor, weekStartOf(this.#options.view().locale));
    if (next) {
      this.goTo(next);
      this.focus();
    } else if (event.key === 'Enter' || event.key === ' ') this.#pick(this.#cursor);
    else return;
    event.preventDefault();
  };

  /** A list whose values are `months` apart for each step of one. */
  #jump(name: 'month' | 'year', current: number, choices: [number, string][], months: number) {
    const onChange = ({ target }: Event) => {
      const select = target as HTMLSelectElement;
      this.goTo(addMonths(this.#cursor, (+select.value - current) * months));
    };
    return html`<select
      part=${name === 'month' ? 'month-select' : 'year-select'}
      aria-label=${this.#options.t(`datePicker.${name}`)}
      @focus=${this.#listYears}
      @input=${contain}
      @change=${onChange}
    >
      ${choices.map(([value, text]) => html`<option value=${value} .selected=${live(value === current)}>${text}</option>`)}
    </select>`;
  }

  /** From a lifetime ago to some years ahead, and always some way round the year that is shown. */
  #years(year: number, { min, max }: MonthGridView): number[] {
    if (!this.#listsYears) return [year];
    const [thisYear] = partsOf(today());
    const first = Math.max(partsOf(min)[0], clamp(thisYear - 120, year - 150, year - 10));
    const last = Math.min(partsOf(max)[0], clamp(thisYear + 20, year + 10, year + 150));
    return Array.from({ length: last - first + 1 }, (_, index) => first + index);
  }

  #header(view: MonthGridView) {
    const { locale, min, max } = view;
    const cursor = this.#cursor;
    const [year, month] = partsOf(cursor);
    const years = this.#years(year, view).map((one): [number, string] => [
      one,
      spellDate(dayOf(one, 1, 1), locale, { year: 'numeric' }),
    ]);
    const months = Array.from({ length: 12 }, (_, index): [number, string] => [
      index + 1,
      spellDate(dayOf(year, index + 1, 1), locale, { month: 'long' }),
    ]);
    const turn = (name: 'previous' | 'next', step: number, limit: string) =>
      glyphButton({
        part: step < 0 ? 'previous-button' : 'next-button',
        label: this.#options.t(`datePicker.${name}`),
        icon: step < 0 ? left : right,
        disabled: limit.startsWith(cursor.slice(0, 7)),
        onClick: () => {
          this.goTo(addMonths(this.#cursor, step));
          // The button is about to be disabled, and would take focus with it.
          if (limit.startsWith(this.#cursor.slice(0, 7))) this.focus();
        },
      });
    return html`<div class="header">
      ${turn('previous', -1, min)}${this.#jump('month', month, months, 1)}${this.#jump('year', year, years, 12)}${turn('next', 1, max)}
    </div>`;
  }

  #cell(day: string, { locale, min, max, chosen, range, isUnavailable }: MonthGridView) {
    if (!day) return html`<td></td>`;
    const choosingEnd = range && chosen.length === 1;
    const [start = '', end = ''] = choosingEnd
      ? [...chosen, this.#hovered || this.#cursor].sort()
      : chosen;
    const within = day >= start && day <= end;
    const refused = day < min || day > max || isUnavailable(day);
    const number = partsOf(day)[2].toLocaleString(locale);
    // Orca reads a cell's text, and neither its label nor its state.
    const text = refused
      ? html`<span aria-hidden="true">${number}</span
          ><span class="visually-hidden">${this.#refusal(day)}</span>`
      : number;
    return html`<td
      part="day"
      class="day ${chosen.includes(day) ? 'chosen' : within ? 'within' : ''}"
      role="gridcell"
      data-day=${day}
      tabindex=${day === this.#cursor ? 0 : -1}
      aria-label=${spellDate(day, locale, { dateStyle: 'full' })}
      aria-selected=${chosen.includes(day) || (within && !choosingEnd)}
      aria-current=${day === today() ? 'date' : nothing}
      aria-disabled=${refused || nothing}
      @click=${() => this.#pick(day)}
      @pointerenter=${() => choosingEnd && this.#hover(day)}
    >
      ${text}
    </td>`;
  }

  render(): TemplateResult {
    const view = this.#options.view();
    const { locale } = view;
    const weeks = weeksOf(this.#cursor, weekStartOf(locale));
    const title = spellDate(this.#cursor, locale, { year: 'numeric', month: 'long' });
    const weekday = (day: string) => {
      const [long, short = '', narrow] = (['long', 'short', 'narrow'] as const).map((weekday) =>
        spellDate(day, locale, { weekday }),
      );
      return html`<th scope="col" abbr=${long}>${short.length > 4 ? narrow : short}</th>`;
    };
    // A new cell for each day, so that a screen reader hears focus move when the month turns.
    const row = (week: string[]) =>
      html`<tr>
        ${week.map((day) => keyed(day, this.#cell(day, view)))}
      </tr>`;
    return html`${this.#header(view)}
      <div id="title" class="visually-hidden" aria-live="polite">${title}</div>
      <table
        role="grid"
        aria-labelledby="title"
        aria-multiselectable=${view.range}
        @keydown=${this.#onKeyDown}
      >
        <thead>
          <tr>
            ${weeks[1]?.map(weekday)}
          </tr>
        </thead>
        <tbody>
          ${weeks.map(row)}
        </tbody>
      </table>`;
  }
}
