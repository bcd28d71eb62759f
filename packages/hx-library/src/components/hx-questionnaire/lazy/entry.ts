// What the element loads when it is first on a page.
import { viewWith } from './index.js';

export const createView = viewWith({
  attachmentField: () => import('./attachment-field.js'),
  booleanBox: () => import('./checkbox-fields.js'),
  checkboxes: () => import('./checkbox-fields.js'),
  combobox: () => import('./combobox-field.js'),
  dateTimeField: () => import('./time-fields.js'),
  formulas: () => import('./formulas.js'),
  notice: () => import('./notice.js'),
  quantityField: () => import('./quantity-field.js'),
  select: () => import('./select-field.js'),
  signatureField: () => import('./signature-field.js'),
  sliderField: () => import('./slider-field.js'),
  timeField: () => import('./time-fields.js'),
});
