import { html, nothing } from 'lit';
import { extensionValue, type Reference, type Value } from '../../fhir/elements.js';
import type { Instance } from '../../fhir/questionnaire/tree.js';
import { answerTypes } from '../../fhir/questionnaire/values.js';
import type { Field } from '../../forms/fields.js';
import { bind, complaint, enter, type Canvas } from './canvas.js';
import type { FieldView } from './field-view.js';

export type Typed = Field & { value: string };

/** Draws the field for one answer. `data` is its value, unless that is of a type that it can't show. */
export type Control = (
  canvas: Canvas,
  instance: Instance,
  view: FieldView,
  data: unknown,
) => unknown;

/** The fields that together give one answer, from an event of any of them. */
export const fieldsIn = ({ currentTarget }: Event): Typed[] =>
  [...(currentTarget as Element).children].filter((child) => 'validity' in child) as Typed[];

export const affix = (slot: string, text: string | undefined) =>
  text ? html`<span slot=${slot} translate="no">${text}</span>` : nothing;

function fromText(type: string, text: string): Value | undefined {
  if (!text.trim()) return undefined;
  if (type !== 'Reference') return { type, data: type === 'String' ? text : text.trim() };
  return { type, data: /^\S+[/:]\S+$/.test(text) ? { reference: text } : { display: text } };
}

export const textField: Control = (
  canvas,
  instance,
  { name, label, hint, required, rich },
  data,
) => {
  const { node } = instance;
  const { type, source } = node.item;
  const reference = type === 'reference' && (data as Reference | undefined);
  const bound = bind(
    canvas,
    instance,
    reference ? (reference.reference ?? reference.display) : data,
    complaint(canvas, node, instance),
  );
  const onInput = ({ target }: Event) =>
    enter(
      canvas,
      instance,
      [target as Typed],
      fromText(answerTypes[type] ?? '', (target as Typed).value),
    );
  const example = extensionValue<string>(source, 'entryFormat') ?? nothing;
  return type === 'text'
    ? html`<hx-textarea
        name=${name}
        label=${label}
        help-text=${hint || nothing}
        ?required=${required}
        placeholder=${example}
        resize="auto"
        @hx-input=${onInput}
        ${bound}
        >${rich}</hx-textarea
      >`
    : html`<hx-text-input
        name=${name}
        label=${label}
        help-text=${hint || nothing}
        ?required=${required}
        placeholder=${example}
        type=${type === 'url' ? 'url' : 'text'}
        @hx-input=${onInput}
        ${bound}
        >${rich}${affix('suffix', canvas.words.unit(node))}</hx-text-input
      >`;
};

export const numberIn = (field: Typed | undefined) =>
  (field as { value: number | null } | undefined)?.value ?? undefined;

export const numberField: Control = (
  canvas,
  instance,
  { name, label, hint, required, rich },
  data,
) => {
  const { node } = instance;
  const onInput = ({ target }: Event) => {
    const number = numberIn(target as Typed);
    enter(
      canvas,
      instance,
      [target as Typed],
      number === undefined ? undefined : { type: answerTypes[node.item.type] ?? '', data: number },
    );
  };
  return html`<hx-number-input
    class="short"
    name=${name}
    label=${label}
    help-text=${hint || nothing}
    ?required=${required}
    step="any"
    no-stepper
    @hx-input=${onInput}
    ${bind(canvas, instance, data, complaint(canvas, node, instance))}
    >${rich}${affix('suffix', canvas.words.unit(node))}</hx-number-input
  >`;
};
