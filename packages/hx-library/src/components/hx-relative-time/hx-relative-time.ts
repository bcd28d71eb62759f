import { css, html, nothing } from 'lit';
import { followClock } from '../../controllers/clock.js';
import { HelixElement } from '../../core/element.js';
import { property, state } from '../../core/property.js';
import { warn } from '../../core/warn.js';
import { followLanguage } from '../../i18n/language.js';
import { formatMoment, isoOf, parseMoment } from '../../parsing/moment.js';
import { fromNow } from '../../parsing/relative.js';
import { baseStyles } from '../../styles/base.js';

const styles = css`
  :host {
    font-family: inherit;
  }
  button {
    padding: 0;
    border: 0;
    background: none;
    color: inherit;
    font: inherit;
    text-decoration: underline dotted;
    text-underline-offset: 0.25em;
    cursor: pointer;
  }
  @media screen {
    .closed {
      display: none;
    }
  }
`;

/**
 * Use it where how long ago matters more than when, as for a message. A press shows the exact time,
 * and paper always does. For the words alone, with no tab stop, use `hx-format-date` with `relative`.
 *
 * @tag hx-relative-time
 * @summary Says how long ago or ahead a time is, and keeps that current.
 * @csspart time - The `time` element.
 * @csspart exact - The exact time.
 */
export class HelixRelativeTime extends HelixElement {
  static override styles = [baseStyles, styles];

  /** ISO 8601 text, a `Date`, or milliseconds. A date with no time is that day in every zone. */
  @property({ type: Object }) date: string | number | Date | undefined;

  @state() private opened?: boolean;

  readonly #language = followLanguage(this);

  constructor() {
    super();
    followClock(this);
  }

  protected override render() {
    const { date, opened } = this;
    const moment = parseMoment(date);
    if (!moment) {
      if (date) warn(this, 'date is not a real date in ISO 8601, such as 2026-03-04.');
      return date ? html`<bdi>${date.toString()}</bdi>` : nothing;
    }
    const language = this.#language();
    const exact = formatMoment(moment, language, { timeZoneName: 'short' });
    const words = new Intl.RelativeTimeFormat(language, { numeric: 'auto' }).format(
      ...fromNow(moment),
    );
    return html`<button
        title=${exact}
        aria-expanded=${!!opened}
        @click=${() => (this.opened = !opened)}
      >
        <time part="time" datetime=${isoOf(moment)}><bdi>${words}</bdi></time>
      </button>
      <bdi part="exact" class=${opened ? '' : 'closed'}>(${exact})</bdi>`;
  }
}
