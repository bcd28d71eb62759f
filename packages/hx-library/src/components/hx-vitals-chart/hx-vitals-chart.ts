import { css } from 'lit';
import { HelixLazyElement } from '../../bases/lazy.js';
import { asList, asObject, json } from '../../core/json.js';
import { property } from '../../core/property.js';
import type { Observation, Point, Range } from '../../fhir/readings.js';
import type { Observations } from '../../fhir/series.js';
import { baseStyles } from '../../styles/base.js';
import { periods, views, type Period } from './host.js';
import type { ChartView } from './view.js';

export type { Observation, Observations, Point };

/**
 * Use it for one vital sign or result of one patient over time. It has no ranges of its own: they
 * come from the observations, or from `ranges`. It fetches its code when it is first on a page.
 *
 * @tag hx-vitals-chart
 * @summary Plots FHIR Observations, with a summary and a table.
 * @csspart label - The title.
 * @csspart summary - The sentence that sums the readings up.
 * @csspart plot - The area that holds the lines.
 * @csspart readout - The reading that is pointed at or chosen.
 * @csspart table - The table of readings.
 * @csspart problem - What is said of readings that aren't plotted, or are refused.
 * @cssprop [--hx-vitals-chart-height=14rem] - The height of the plot.
 * @fires {CustomEvent<{observation: object}>} hx-select - The user chose a reading, by pointer or keys. `observation` is the one that was given.
 */
export class HelixVitalsChart extends HelixLazyElement<ChartView> {
  static override styles = [
    baseStyles,
    css`
      :host {
        display: block;
        min-height: 24rem;
      }
      :host([compact]) {
        display: inline-block;
        min-width: 7em;
        min-height: 2em;
        vertical-align: middle;
      }
    `,
  ];

  /** A list or a Bundle of Observations, or points as `{date, value}`. The attribute takes JSON. */
  @property({ type: Object }) @json(asObject) observations?: Observations | undefined;

  /** The title, such as "Weight". */
  @property() label!: string;

  /** The LOINC code to plot, or several with spaces between. It is looked for in every coding and component. */
  @property() code!: string;

  /** The UCUM code of the unit to plot in. By default it is the latest reading's. */
  @property() unit!: string;

  /** Normal ranges as `[{low, high}]`, in `unit`, in place of the data's. For blood pressure, systolic comes first. */
  @property({ type: Object }) @json(asList) ranges?: Range[] | undefined;

  /** Whether the chart or the table shows. The user can change it. */
  @property({ oneOf: views }) view!: (typeof views)[number];

  /** How far back from the latest reading the chart goes. The user can change it. */
  @property({ oneOf: periods }) period!: Period;

  /** Draws just the line, small enough for a table cell or an `hx-stat`. */
  @property({ type: Boolean, reflect: true }) compact!: boolean;

  protected async loadBody(): Promise<ChartView> {
    const { ChartView } = await import('./view.js');
    return new ChartView(this, (observation) => this.emit('hx-select', { observation }));
  }
}
