// All that the element loads when it is first on a page.
import { toneTokens } from '@helixui/tokens/sheets';
import { bisectCenter } from 'd3-array';
import { html, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { live } from 'lit/directives/live.js';
import type { LazyView } from '../../bases/lazy.js';
import { guardDoubleClick } from '../../controllers/double-click.js';
import { redrawForPrint } from '../../controllers/print.js';
import { watchSize } from '../../controllers/size.js';
import { contain } from '../../core/events.js';
import { sameItems } from '../../core/property.js';
import { timeOf } from '../../fhir/readings.js';
import { readSeries, type Series } from '../../fhir/series.js';
import { followLanguage } from '../../i18n/language.js';
import { localize } from '../../i18n/messages.js';
import { periods, type Host, type Period } from './host.js';
import { drawing, legend, timeAxis, valueAxis, xOf } from './plot.js';
import { table } from './table.js';
import { messages } from './view.messages.js';
import { styles } from './view.styles.js';
import { startOf, windowOf, type Window } from './window.js';
import { Wording } from './wording.js';

/** Returns a function that makes its result anew only when one of its inputs has changed. */
function cache<Result>(): (inputs: unknown[], make: () => Result) => Result {
  let last: [unknown[], Result] | undefined;
  return (inputs, make) => (last = last && sameItems(last[0], inputs) ? last : [inputs, make()])[1];
}

const mostListed = 5;

/** Draws the host's readings, and follows the user from one to the next. */
export class ChartView implements LazyView {
  readonly styles = [styles];
  readonly tokens = [toneTokens];
  readonly #host: Host;
  readonly #onSelect: (observation: object) => void;
  readonly #t;
  readonly #language;
  readonly #series = cache<Series>();
  readonly #window = cache<Window>();
  /** The places in the window of the reading that the keys are on, and of that under the pointer. */
  #chosen = 0;
  #hovered: number | undefined;
  #page = 0;
  /** The plot's width in ems. */
  #room = 30;

  constructor(host: Host, onSelect: (observation: object) => void) {
    this.#host = host;
    this.#onSelect = onSelect;
    this.#t = localize(host, messages);
    this.#language = followLanguage(host);
    redrawForPrint(host);
    guardDoubleClick(host);
    const axes = () => host.renderRoot.querySelectorAll('.times');
    watchSize(host, axes, () => {
      for (const axis of axes()) {
        const room = Math.round(axis.clientWidth / parseFloat(getComputedStyle(axis).fontSize));
        if (room && room !== this.#room) this.#change(() => (this.#room = room));
      }
    });
  }

  #change(change: () => unknown): void {
    change();
    this.#host.requestUpdate();
  }

  #choose(window: Window, index: number): void {
    this.#hovered = undefined;
    this.#change(() => (this.#chosen = index));
    this.#onSelect(window.at(index).source);
  }

  /** A native slider, unseen, gives the plot its keys and has each reading spoken. */
  #plot(window: Window, words: Wording, name: string) {
    const { series, first, count, times } = window;
    const [chosen, shown] = [window.at(this.#chosen), window.at(this.#hovered ?? this.#chosen)];
    const under = ({ clientX, currentTarget }: MouseEvent) => {
      const { x, width } = (currentTarget as Element).getBoundingClientRect();
      const time = times[0] + ((clientX - x) / width) * (times[1] - times[0]);
      return bisectCenter(series.times, time, first) - first;
    };
    const onKey = ({ key }: KeyboardEvent) =>
      /^(Enter| )$/.test(key) && this.#choose(window, this.#chosen);
    const onInput = (event: Event) => {
      contain(event);
      this.#choose(window, (event.target as HTMLInputElement).valueAsNumber);
    };
    const onClick = (event: MouseEvent) => {
      if (!event.detail) return;
      (event.currentTarget as Element).querySelector('input')?.focus({ preventScroll: true });
      this.#choose(window, under(event));
    };
    const x = `${xOf(window, timeOf(shown.source))}%`;
    return html`<div class="axes" dir="ltr">
        <span class="unit" translate="no" aria-hidden="true">${words.unit}</span>
        ${valueAxis(window, words)}
        <div
          part="plot"
          class="plot"
          @click=${onClick}
          @pointermove=${(event: MouseEvent) => this.#change(() => (this.#hovered = under(event)))}
          @pointerleave=${() => this.#change(() => (this.#hovered = undefined))}
        >
          ${guard([window], () => drawing(window, false))}
          <svg class="cursor" aria-hidden="true"><line x1=${x} x2=${x} y2="100%" /></svg>
          <input
            type="range"
            max=${count - 1}
            .value=${live(`${this.#chosen}`)}
            aria-label=${name}
            aria-valuetext=${words.reading(chosen)}
            aria-describedby="summary"
            @input=${onInput}
            @keydown=${onKey}
          />
        </div>
        ${guard([window, words.language, this.#room], () => timeAxis(window, words, this.#room))}
      </div>
      ${guard([window, this.#t('vitals.high')], () => legend(window, words))}
      <p part="readout" class="readout" aria-hidden="true" translate="no">
        ${words.reading(shown)}
      </p>`;
  }

  #periods({ times }: Series) {
    const host = this.#host;
    const [first = 0, end = 0] = [times[0], times.at(-1)];
    const useful = periods.filter(
      (period) => period === 'all' || period === host.period || startOf(period, end) > first,
    );
    if (useful.length < 2) return nothing;
    return html`<select
      aria-label=${this.#t('vitals.period')}
      @input=${contain}
      @change=${({ target }: Event) => (host.period = (target as HTMLSelectElement).value as Period)}
    >
      ${useful.map((period) => html`<option value=${period} .selected=${period === host.period}>${this.#t(`vitals.${period}`)}</option>`)}
    </select>`;
  }

  render(): unknown {
    const host = this.#host;
    const t = this.#t;
    const { observations, code, unit, ranges = [], period, compact } = host;
    const series = this.#series([observations, code, unit, JSON.stringify(ranges)], () => {
      this.#page = 0;
      return readSeries(observations, code, unit, ranges);
    });
    const window = this.#window([series, period], () => {
      const made = windowOf(series, period);
      [this.#chosen, this.#hovered] = [made.count - 1, undefined];
      return made;
    });
    const words = new Wording(t, this.#language(), series);
    const name = host.label || t('vitals.label');
    const { sources, plotted, apart } = series;
    const note = series.refusal
      ? t(`vitals.${series.refusal}`)
      : apart.length
        ? t('vitals.apart', { count: apart.length })
        : '';
    const summary = sources.length || note ? words.summary(window) : t('vitals.empty');
    if (compact)
      return html`${plotted.length ? html`<div part="plot" class="small" dir="ltr" role="img" aria-label="${name}. ${summary}">${drawing(window, true)}</div>` : summary}${note ? html`<small part="problem">${note}</small>` : nothing}`;

    const asTable = host.view === 'table';
    const toggle = html`<button @click=${() => (host.view = asTable ? 'chart' : 'table')}>
      ${t(asTable ? 'vitals.showChart' : 'vitals.showTable')}
    </button>`;
    const listed = html`<ul>
      ${apart.slice(-mostListed).map((source) => html`<li translate="no"><bdi>${words.reading(series.read(source))}</bdi></li>`)}
    </ul>`;
    return html`<div class="chart" role="group" aria-labelledby="label">
      <div class="bar">
        <p id="label" part="label">${name}</p>
        <div class="bar">
          ${plotted.length && !asTable ? this.#periods(series) : nothing}${sources.length ? toggle : nothing}
        </div>
      </div>
      <p id="summary" part="summary" class="summary">${summary}</p>
      ${asTable ? (sources.length ? table(series, words, this.#page, (page) => this.#change(() => (this.#page = page))) : nothing) : plotted.length ? this.#plot(window, words, name) : nothing}
      ${note && (series.refusal ?? !asTable) ? html`<div part="problem" class="problem" role=${series.refusal ? 'alert' : nothing}>${note}${apart.length ? listed : nothing}</div>` : nothing}
    </div>`;
  }
}
