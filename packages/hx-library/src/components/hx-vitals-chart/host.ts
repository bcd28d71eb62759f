import type { HelixElement } from '../../core/element.js';
import type { Range } from '../../fhir/readings.js';
import type { Observations } from '../../fhir/series.js';

export const periods = ['all', 'day', 'week', 'month', 'quarter', 'year'] as const;
export type Period = (typeof periods)[number];

export const views = ['chart', 'table'] as const;

/** The element, as the code that it loads sees it. */
export interface Host extends HelixElement {
  observations?: Observations | undefined;
  ranges?: Range[] | undefined;
  label: string;
  code: string;
  unit: string;
  view: (typeof views)[number];
  period: Period;
  compact: boolean;
}
