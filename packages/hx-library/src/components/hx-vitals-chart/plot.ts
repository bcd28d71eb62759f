import { ticks } from 'd3-array';
import { timeDay, timeMonth, timeTicks, timeYear } from 'd3-time';
import { html, nothing, svg } from 'lit';
import { timeOf, type Part, type Reading } from '../../fhir/readings.js';
import { mostDrawn, type Window } from './window.js';
import { halfNames, type Wording } from './wording.js';

// Places are percentages, so that the plot fits any width, and the paper, with no script.
const share = (value: number, [from, to]: [number, number]) =>
  Math.round(((value - from) / (to - from)) * 10_000) / 100;
export const xOf = ({ times }: Window, time: number): number => share(time, times);
const yOf = ({ values }: Window, value: number) => share(value, [values[1], values[0]]);

const shapes = {
  high: 'M0-7 7 5H-7z',
  low: 'M0 7 7-5H-7z',
  0: 'M0-4a4 4 0 1 0 0 8a4 4 0 1 0 0-8',
  1: 'M-3.5-3.5h7v7h-7z',
};

/** Shape tells what colour does: a triangle is out of range, and a hollow mark is preliminary. */
const shape = (kind: keyof typeof shapes, hollow = false) =>
  svg`<path class="mark ${kind === 'high' || kind === 'low' ? 'out' : ''} ${hollow ? 'hollow' : ''}" d=${shapes[kind]} />`;

function mark(window: Window, { source, parts, preliminary }: Reading, at: number) {
  const { value, flag, recorded } = parts[at] as Part;
  if (value === undefined) return nothing;
  const comparator = typeof recorded === 'object' && recorded.comparator;
  return svg`<svg x="${xOf(window, timeOf(source))}%" y="${yOf(window, value)}%">${shape(flag ?? (at as 0 | 1), preliminary)}${comparator ? svg`<text x="-8" dy=".35em" text-anchor="end">${comparator}</text>` : nothing}</svg>`;
}

/** One band for each run of readings that share a range. It reaches halfway to the next run. */
function bands(window: Window, readings: Reading[], at: number): string {
  const measured = readings.filter(({ parts }) => parts[at]?.value !== undefined);
  let [path, left] = ['', 0];
  measured.forEach(({ source, parts }, index) => {
    const { low, high } = parts[at] as Part;
    const next = measured[index + 1];
    if (next && next.parts[at]?.low === low && next.parts[at]?.high === high) return;
    const right = next ? xOf(window, (timeOf(source) + timeOf(next.source)) / 2) : 100;
    if (low !== undefined || high !== undefined)
      path += `M${left} ${yOf(window, high ?? window.values[1])}H${right}V${yOf(window, low ?? window.values[0])}H${left}z`;
    left = right;
  });
  return path;
}

/** An absent value breaks the line. */
function line(window: Window, readings: Reading[], at: number): string {
  let move = 'M';
  const steps = readings.map(({ source, parts }) => {
    const value = parts[at]?.value;
    const step =
      value === undefined
        ? ''
        : `${move}${xOf(window, timeOf(source))} ${yOf(window, value)}${move === 'M' ? 'h0' : ''}`;
    move = step ? 'L' : 'M';
    return step;
  });
  return steps.join('');
}

/** The bands, lines and marks. A crowded or small plot marks only what must be noticed. */
export function drawing(window: Window, compact: boolean): unknown {
  const { drawn } = window;
  const sparse = !compact && window.count <= mostDrawn / 4;
  const marked = (reading: Reading, at: number) => {
    const { flag, recorded } = reading.parts[at] as Part;
    return (
      sparse ||
      flag ||
      reading.preliminary ||
      reading === drawn[at]?.at(-1) ||
      (typeof recorded === 'object' && recorded.comparator)
    );
  };
  return html`<svg class="drawing" aria-hidden="true">
    ${compact ? nothing : ticks(...window.values, 5).map((value) => svg`<line class="grid" x2="100%" y1="${yOf(window, value)}%" y2="${yOf(window, value)}%" />`)}
    <svg viewBox="0 0 100 100" preserveAspectRatio="none">
      ${drawn.map((readings, at) => svg`<path class="band" d=${bands(window, readings, at)} />`)}
      ${drawn.map((readings, at) => svg`<path class="line part-${at}" d=${line(window, readings, at)} />`)}
    </svg>
    ${drawn.map((readings, at) => svg`<g class="part-${at}">${readings.filter((one) => marked(one, at)).map((one) => mark(window, one, at))}</g>`)}
  </svg>`;
}

export function valueAxis(window: Window, words: Wording): unknown {
  const labels = ticks(...window.values, 5).map(
    (value) => [yOf(window, value), words.figure(value, true)] as const,
  );
  const width = Math.max(...labels.map(([, { length }]) => length)) * 0.65 + 0.5;
  return html`<svg class="values" width="${width}em" aria-hidden="true">
    ${labels.map(([y, text]) => svg`<text x="100%" dx="-.4em" y="${y}%" dy=".35em" text-anchor="end">${text}</text>`)}
  </svg>`;
}

/** `room` is the plot's width in ems. */
export function timeAxis(window: Window, { language }: Wording, room: number): unknown {
  const [from, to] = [new Date(window.times[0]), new Date(window.times[1])];
  const fit = Math.max(1, Math.floor(room / 6.5));
  const all = timeTicks(from, to, Math.max(2, fit));
  const dates = all.filter((_, index) => index % Math.ceil(all.length / fit) === 0);
  const at = (unit: typeof timeDay) => all.every((date) => +unit.floor(date) === +date);
  const optionsFor = (date: Date): Intl.DateTimeFormatOptions =>
    at(timeYear)
      ? { year: 'numeric' }
      : at(timeMonth)
        ? { year: 'numeric', month: 'short' }
        : +timeDay.floor(date) === +date
          ? { month: 'short', day: 'numeric' }
          : { timeStyle: 'short' };
  const edge = 250 / room;
  return html`<svg class="times" aria-hidden="true">
    ${dates.map((date) => {
      const x = xOf(window, +date);
      const anchor = x < edge ? 'start' : x > 100 - edge ? 'end' : 'middle';
      return svg`<line class="tick" x1="${x}%" x2="${x}%" y2="5" /><text x="${x}%" y="1.4em" text-anchor=${anchor}>${date.toLocaleString(language, optionsFor(date))}</text>`;
    })}
  </svg>`;
}

/** Names just what the plot has. */
export function legend({ has, extremes }: Window, { t }: Wording): unknown {
  const entries: [unknown, string, unknown][] = [
    ...halfNames.map((name, at): [unknown, string, unknown] => [
      extremes.length > 1,
      t(name),
      svg`<g class="part-${at}"><path class="line" d="M-12 0H12" />${shape(at as 0 | 1)}</g>`,
    ]),
    [has('range'), t('vitals.range'), svg`<path class="band" d="M-11-6h22v12h-22z" />`],
    [has('high'), t('vitals.high'), shape('high')],
    [has('low'), t('vitals.low'), shape('low')],
    [has('preliminary'), t('vitals.preliminary'), shape(0, true)],
  ];
  return html`<div class="legend" aria-hidden="true">
    ${entries.map(([shown, name, sample]) => (shown ? html`<span><svg viewBox="-12 -8 24 16" width="24" height="16">${sample}</svg>${name}</span>` : nothing))}
  </div>`;
}
