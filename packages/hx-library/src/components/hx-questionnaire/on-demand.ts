import { nothing } from 'lit';
import { Waiting } from '../../fhir/questionnaire/loader.js';
import type { Surroundings } from '../../fhir/questionnaire/session.js';
import type { FormNode } from '../../fhir/questionnaire/tree.js';
import { problem, type Canvas } from './canvas.js';
import type { ResponseDraft } from './draft.js';
import type { Control } from './typed-fields.js';

/** The drawing functions that only some forms need. */
interface Drawers
  extends
    Record<
      'attachmentField' | 'booleanBox' | 'checkboxes' | 'combobox' | 'select' | 'signatureField',
      (canvas: Canvas, node: FormNode) => unknown
    >,
    Record<'dateTimeField' | 'quantityField' | 'sliderField' | 'timeField', Control> {
  notice: (canvas: Canvas, draft: ResponseDraft, restart: () => void) => unknown;
}

/** Fetches the module of each of those, and that which runs expressions. */
export type Modules = Pick<Surroundings, 'formulas'> & {
  [Name in keyof Drawers]: () => Promise<Pick<Drawers, Name>>;
};

type Draw = (canvas: Canvas, ...rest: unknown[]) => unknown;

/** Stands for a drawing function, and fetches it when a form first calls it. */
function onDemand<Name extends keyof Drawers>(name: Name): Drawers[Name] {
  /** Once any form has fetched it, the next need not wait. */
  let fetched: Draw | undefined;
  const draw: Draw = (canvas, ...rest) => {
    const load = (canvas.modules as Modules)[name];
    const error = !fetched && canvas.code.failure(name, load);
    if (error)
      return error instanceof Waiting
        ? nothing
        : problem(canvas.words.t('questionnaire.noQuestion'));
    fetched ??= canvas.code.get(name, load as () => Promise<Drawers>)[name] as Draw;
    return fetched(canvas, ...rest);
  };
  return draw;
}

export const attachmentField = onDemand('attachmentField');
export const booleanBox = onDemand('booleanBox');
export const checkboxes = onDemand('checkboxes');
export const combobox = onDemand('combobox');
export const dateTimeField = onDemand('dateTimeField');
export const notice = onDemand('notice');
export const quantityField = onDemand('quantityField');
export const select = onDemand('select');
export const signatureField = onDemand('signatureField');
export const sliderField = onDemand('sliderField');
export const timeField = onDemand('timeField');
