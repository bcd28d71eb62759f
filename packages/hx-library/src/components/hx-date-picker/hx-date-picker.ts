import calendar from '@helixui/icons/glyphs/calendar';
import { extendedTokens } from '@helixui/tokens/sheets';
import { html, nothing, render } from 'lit';
import { PickerController } from '../../controllers/picker.js';
import { property, state } from '../../core/property.js';
import { checkLimits, exampleDay, limitsOf } from '../../fields/date-limits.js';
import type { Violations } from '../../fields/form-control.js';
import { HelixParsedControl, type Parsed } from '../../fields/parsed-control.js';
import { fieldTemplate } from '../../fields/template.js';
import { canonicalLanguage } from '../../i18n/language.js';
import { localize } from '../../i18n/messages.js';
import { announce } from '../../page/announce.js';
import { whenIdle } from '../../page/idle.js';
import { addDays, isDay, today } from '../../parsing/calendar.js';
import {
  datePattern,
  formatDate,
  parseDate,
  spellDate,
  splitRange,
  type DateProblem,
} from '../../parsing/date.js';
import { fieldStyles } from '../../styles/field.js';
import { floatingStyles } from '../../styles/floating.js';
import { glyphStyles } from '../../styles/glyph.js';
import { inputBoxStyles } from '../../styles/input-box.js';
import { visuallyHiddenStyles } from '../../styles/visually-hidden.js';
import { glyphButton } from '../../templates/glyph-button.js';
import { messages } from './hx-date-picker.messages.js';
import { styles } from './hx-date-picker.styles.js';
import { MonthGrid } from './month-grid.js';

type Problem = DateProblem | 'range' | 'order';

let rehearsed = false;

/**
 * Use it for a date near today, such as an appointment; `hx-date-input` suits a birth date better.
 * The date can be typed in any spelling that has one reading, or picked from a calendar.
 *
 * @tag hx-date-picker
 * @summary A field for a date or a range of dates, with a calendar.
 * @csspart box - The frame round the input.
 * @csspart trigger - The button that opens the calendar.
 * @csspart calendar - The calendar.
 * @csspart previous-button - The button that shows the month before.
 * @csspart next-button - The button that shows the month after.
 * @csspart month-select - The list of months.
 * @csspart year-select - The list of years.
 * @csspart day - Each day.
 * @csspart today-button - The button that picks today.
 * @csspart clear-button - The button that empties the field.
 * @cssprop --hx-input-bg - The background.
 * @cssprop --hx-input-border-color - The border colour.
 * @cssprop --hx-input-border-radius - The corner radius.
 * @fires {CustomEvent<{value: string}>} hx-input - The user changed the text or picked a date.
 * @fires {CustomEvent<{value: string}>} hx-change - The user finished changing the date.
 */
export class HelixDatePicker extends HelixParsedControl<Problem> {
  static override styles = [
    fieldStyles,
    glyphStyles,
    inputBoxStyles,
    floatingStyles,
    visuallyHiddenStyles,
    styles,
  ];
  static override tokens = [extendedTokens];

  /** The earliest valid ISO date. */
  @property() min!: string;

  /** The latest valid ISO date. */
  @property() max!: string;

  /** How dates are written, such as `DD/MM/YYYY`. Without it, the locale decides. */
  @property() format!: string;

  /** The locale of the dates, in place of the nearest `lang`. */
  @property() locale!: string;

  /** Whether the value is a start and an end, as `2026-03-04/2026-03-11`. */
  @property({ type: Boolean }) range!: boolean;

  /** Says whether an ISO date is unavailable. Such a day can't be picked, and is invalid if typed. */
  @property({ attribute: false }) isDateDisabled?: (day: string) => boolean;

  /** The first end of a range that is being picked. */
  @state() private start?: string | undefined;

  readonly #t = localize(this, messages);
  readonly #isUnavailable = (day: string) => !!this.isDateDisabled?.(day);
  readonly #grid = new MonthGrid(this, {
    t: this.#t,
    onPick: (day) => this.#pick(day),
    view: () => ({
      ...limitsOf(this),
      locale: this.#locale,
      range: this.range,
      chosen: this.start ? [this.start] : this.#days,
      // The page is asked of no day for a calendar that is drawn unseen.
      isUnavailable: (day) => this.#picker.open && this.#isUnavailable(day),
    }),
  });

  readonly #picker = new PickerController(this, {
    enabled: () => this.editable,
    placement: 'bottom-end',
  });

  /** The ISO date, or `start/end`. It is empty while the text can't be read. */
  @property({ attribute: false })
  get value(): string {
    return this.formValue;
  }
  set value(value: string | null | undefined) {
    this.assign(value);
  }

  /** Always `date`. */
  get type(): string {
    return 'date';
  }

  /** Opens the calendar, and moves focus to its day. */
  showPicker(): void {
    this.start = undefined;
    this.#grid.open(this.#days[0] ?? today());
    this.#picker.show((this.shadowRoot?.activeElement as HTMLElement | null) ?? this.control);
    this.#grid.focus();
  }

  get #locale(): string {
    return canonicalLanguage(this.locale) ?? this.language();
  }

  get #pattern(): string {
    return datePattern(this.#locale, this.format);
  }

  get #days(): string[] {
    return this.value ? this.value.split('/') : [];
  }

  protected parse(text: string): Parsed<Problem> {
    const read = (part: string) =>
      parseDate(part, this.#locale, this.#pattern, this.#t('date.words'));
    if (!this.range) return read(text);
    const [start, end, extra] = splitRange(text).map(read);
    if (!start || !end || extra) return { problem: 'range' };
    if (start.problem) return start;
    if (end.problem) return end;
    return start.value > end.value
      ? { problem: 'order' }
      : { value: `${start.value}/${end.value}` };
  }

  protected accept(assigned: string): string | undefined {
    const days = assigned.split('/');
    const whole = days.length === (this.range ? 2 : 1) && days.every(isDay);
    return whole && days.toSorted().join('/') === assigned ? assigned : undefined;
  }

  protected display(value: string): string {
    return value
      .split('/')
      .map((day) => formatDate(day, this.#pattern))
      .join(' – ');
  }

  protected explain(problem: Problem | 'required'): string {
    const example = this.display(
      this.range ? `${exampleDay}/${addDays(exampleDay, 3)}` : exampleDay,
    );
    const own = problem === 'range' || problem === 'order';
    return this.#t(own ? `datePicker.${problem}` : `date.${problem}`, { example });
  }

  protected check(value: string): Violations {
    const days = value.split('/');
    const refused = days.find(this.#isUnavailable);
    return {
      ...checkLimits(days, this, this.#locale, this.#t),
      ...(refused && {
        stepMismatch: this.#t('datePicker.unavailable', { date: spellDate(refused, this.#locale) }),
      }),
    };
  }

  protected override onInput(): void {
    super.onInput();
    this.#picker.hide();
  }

  #finish(value: string): void {
    this.#picker.hide();
    this.choose(value);
    // Focus is back on the button, which doesn't say what the field now holds.
    const days = value.split('/');
    if (value) announce(this, days.map((day) => spellDate(day, this.#locale)).join(' – '));
  }

  #pick(day: string): void {
    if (!this.range) return this.#finish(day);
    if (this.start) return this.#finish([this.start, day].sort().join('/'));
    this.start = day;
    announce(this, this.#t('datePicker.started', { date: spellDate(day, this.#locale) }));
  }

  readonly #onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'ArrowDown' || event.isComposing) return;
    event.preventDefault();
    this.showPicker();
  };

  /** The pattern, in the letters of the page's language: `TT.MM.JJJJ`. */
  get #hint(): string {
    const letters = this.#t('datePicker.letters').split(' ');
    const hint = this.#pattern.replace(
      /DD|MM|YYYY/g,
      (token) => letters['DMY'.indexOf(token.charAt(0))] ?? token,
    );
    return this.range ? `${hint} – ${hint}` : hint;
  }

  #footer() {
    const [now, { min, max }] = [today(), limitsOf(this)];
    return html`<div class="footer">
      <button
        part="today-button"
        ?disabled=${now < min || now > max || this.#isUnavailable(now)}
        @click=${() => this.#pick(now)}
      >
        ${this.#t('datePicker.today')}
      </button>
      <button part="clear-button" @click=${() => this.#finish('')}>
        ${this.#t('datePicker.clear')}
      </button>
    </div>`;
  }

  readonly #calendar = () => [this.#grid.render(), this.#footer()];

  /** A page's first calendar is slow to draw, for its templates and formats, so one is drawn unseen. */
  protected override firstUpdated(): void {
    super.firstUpdated();
    if (!rehearsed)
      whenIdle(this, (picker) => render(picker.#calendar(), document.createElement('div')));
    rehearsed = true;
  }

  protected override render() {
    const picker = this.#picker;
    const label = this.#t('datePicker.open');
    const trigger = glyphButton({
      part: 'trigger',
      label,
      icon: calendar,
      expanded: picker.open,
      disabled: this.isDisabled,
      onClick: () => (picker.open ? picker.hide() : this.showPicker()),
    });
    return fieldTemplate(
      this.view,
      html`<div part="box" class="box ${this.readonly ? 'readonly' : ''}">
          ${this.renderInput({ placeholder: this.#hint, onKeyDown: this.#onKeyDown })}${this.readonly ? nothing : trigger}
        </div>
        ${picker.render(label, this.#calendar, 'calendar')}`,
    );
  }
}
