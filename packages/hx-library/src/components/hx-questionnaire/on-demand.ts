import { nothing } from 'lit';
import { Waiting } from '../../fhir/questionnaire/loader.js';
import { problem, type Canvas } from './canvas.js';

type Draw = (canvas: Canvas, ...rest: unknown[]) => unknown;

/** Stands for a module's drawing function, and fetches it when a form first calls it. */
function onDemand<Module, Name extends string & keyof Module>(
  name: Name,
  load: () => Promise<Module>,
): Module[Name] {
  /** Once any form has fetched it, the next need not wait. */
  let module: Module | undefined;
  const draw: Draw = (canvas, ...rest) => {
    const error = !module && canvas.code.failure(name, load);
    if (error)
      return error instanceof Waiting
        ? nothing
        : problem(canvas.words.t('questionnaire.noQuestion'));
    module ??= canvas.code.get(name, load);
    return (module[name] as Draw)(canvas, ...rest);
  };
  return draw as Module[Name];
}

export const attachmentField = onDemand(
  'attachmentField',
  () => import('./lazy/attachment-field.js'),
);
export const booleanBox = onDemand('booleanBox', () => import('./lazy/checkbox-fields.js'));
export const checkboxes = onDemand('checkboxes', () => import('./lazy/checkbox-fields.js'));
export const combobox = onDemand('combobox', () => import('./lazy/combobox-field.js'));
export const dateTimeField = onDemand('dateTimeField', () => import('./lazy/time-fields.js'));
export const notice = onDemand('notice', () => import('./lazy/notice.js'));
export const quantityField = onDemand('quantityField', () => import('./lazy/quantity-field.js'));
export const select = onDemand('select', () => import('./lazy/select-field.js'));
export const signatureField = onDemand('signatureField', () => import('./lazy/signature-field.js'));
export const sliderField = onDemand('sliderField', () => import('./lazy/slider-field.js'));
export const timeField = onDemand('timeField', () => import('./lazy/time-fields.js'));
