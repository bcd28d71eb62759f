import { html, nothing } from 'lit';
import { extensionValue, type Value } from '../../fhir/elements.js';
import type { Instance } from '../../fhir/questionnaire/tree.js';
import { boundOf } from '../../fhir/questionnaire/validation.js';
import { isDay } from '../../parsing/calendar.js';
import { bind, complaint, enter } from './canvas.js';
import { textField, type Control, type Typed } from './typed-fields.js';

const asText = new WeakSet<Instance>();

/** A picker can't hold a year alone, or seconds. Such an answer is edited as text from then on. */
export function needsText(instance: Instance, data: unknown, fits: RegExp): boolean {
  const format = extensionValue<string>(instance.node.item.source, 'entryFormat') ?? '';
  if ((typeof data === 'string' && !fits.test(data)) || /^y{4}(-mm)?$/i.test(format))
    asText.add(instance);
  return asText.has(instance);
}

export const isoField: Control = (canvas, instance, view, data) =>
  textField(
    canvas,
    instance,
    { ...view, hint: `${view.hint} ${canvas.words.t('questionnaire.isoDate')}`.trim() },
    data,
  );

const dayBound = (value: Value | undefined) =>
  typeof value?.data === 'string' && isDay(value.data) ? value.data : '';

export const dateField: Control = (canvas, instance, view, data) => {
  if (needsText(instance, data, /^.{10}$/)) return isoField(canvas, instance, view, data);
  const { node } = instance;
  const onInput = ({ target }: Event) => {
    const { value } = target as Typed;
    enter(canvas, instance, [target as Typed], value ? { type: 'Date', data: value } : undefined);
  };
  return html`<hx-date-picker
    class="short"
    name=${view.name}
    label=${view.label}
    help-text=${view.hint || nothing}
    ?required=${view.required}
    min=${dayBound(boundOf(node, 'min'))}
    max=${dayBound(boundOf(node, 'max'))}
    @hx-input=${onInput}
    ${bind(canvas, instance, data, complaint(canvas, node, instance))}
    >${view.rich}</hx-date-picker
  >`;
};
