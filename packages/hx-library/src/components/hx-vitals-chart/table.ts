import { html, nothing } from 'lit';
import { printing } from '../../controllers/print.js';
import type { Reading } from '../../fhir/readings.js';
import type { Series } from '../../fhir/series.js';
import { halfNames, type Wording } from './wording.js';

const [pageSize, mostPrinted] = [50, 2000];

function row(reading: Reading, words: Wording, columns: number) {
  const { t } = words;
  return html`<tr>
    <th scope="row">
      ${words.date(reading)}${reading.preliminary ? html`<small>${t('vitals.preliminary')}</small>` : nothing}
    </th>
    ${reading.parts.map((part) => {
      const range = part.value !== undefined && words.range(part);
      return html`<td colspan=${columns / reading.parts.length} class=${part.flag ? 'out' : ''}>
        <bdi translate="no">${words.part(part)}</bdi
        >${range ? html`<small>${t('vitals.range')} <bdi>${range}</bdi></small>` : nothing}
      </td>`;
    })}
  </tr>`;
}

/** Every reading, plotted or not, the newest first. `turn` is given the page that the user asks for. */
export function table(
  { sources, read, columns }: Series,
  words: Wording,
  page: number,
  turn: (page: number) => void,
): unknown {
  const { t } = words;
  const count = sources.length;
  const [from, size] = printing ? [0, mostPrinted] : [page * pageSize, pageSize];
  const to = Math.min(count, from + size);
  const headings = columns.length > 1 ? halfNames : (['vitals.value'] as const);
  const button = (name: 'newer' | 'older', step: number, ends: boolean) =>
    html`<button aria-disabled=${ends} @click=${() => ends || turn(page + step)}>
      ${t(`vitals.${name}`)}
    </button>`;
  return html`<table part="table" aria-labelledby="label">
      <thead>
        <tr>
          <th scope="col">${t('vitals.date')}</th>
          ${headings.map((name) => html`<th scope="col">${t(name)}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${sources
          .slice(count - to, count - from)
          .reverse()
          .map((source) => row(read(source), words, headings.length))}
      </tbody>
    </table>
    ${
      count > size
        ? html`<div class="bar">
            <p role="status">${t('vitals.rows', { from: from + 1, to, count })}</p>
            ${button('newer', -1, !from)}${button('older', 1, to === count)}
          </div>`
        : nothing
    }`;
}
