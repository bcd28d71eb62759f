import { html, nothing } from 'lit';
import { ref } from 'lit/directives/ref.js';
import { extensionValue } from '../../fhir/elements.js';
import { valuesOf, type FormNode } from '../../fhir/questionnaire/tree.js';
import { same } from '../../fhir/questionnaire/values.js';
import type { Canvas } from './canvas.js';
import { fieldView } from './field-view.js';
import { isInTable, isOwnText, listView, withoutConflicts } from './list-view.js';
import { checkboxes, combobox, select } from './on-demand.js';

function radios(canvas: Canvas, node: FormNode): unknown {
  const { name, label, hint, required, rich, orientation, options, keys, text, onChange, sync } =
    listView(canvas, node);
  return html`<hx-radio-group
    name=${name}
    label=${label}
    help-text=${hint || nothing}
    ?required=${required}
    orientation=${orientation}
    @hx-change=${onChange}
    ${sync((field) => (field.value = keys[0] ?? ''))}
    >${rich}${options.map((option) => html`<hx-radio value=${option.value} ?disabled=${option.disabled}>${text(option)}</hx-radio>`)}</hx-radio-group
  >`;
}

function kindOf(node: FormNode) {
  const { item, choices = [], partial } = node;
  const { control, repeats } = item;
  const boxes = repeats && item.type !== 'boolean' ? checkboxes : radios;
  if (partial || /^(autocomplete|lookup)$/.test(control)) return combobox;
  if (/^(radio-button|check-box)$/.test(control) || isInTable(node)) return boxes;
  if (control !== 'drop-down' && choices.length <= (repeats ? 12 : 7)) return boxes;
  return repeats || choices.length > 50 ? combobox : select;
}

function otherField(canvas: Canvas, node: FormNode) {
  const { label } = fieldView(canvas, node);
  const own = valuesOf(node).find(
    (value) => isOwnText(node, value) && !node.choices?.some((one) => same(one.value, value)),
  );
  const text =
    extensionValue<string>(node.item.source, 'openLabel') ?? canvas.words.t('questionnaire.other');
  const onInput = ({ target }: Event) => {
    const { value: data } = target as HTMLInputElement;
    const others = valuesOf(node).filter((value) => value !== own);
    const values = data.trim()
      ? [...(node.item.repeats ? others : []), { type: 'String', data }]
      : others;
    canvas.edit(() => canvas.session.choose(node, withoutConflicts(node, values)));
  };
  // While it has the focus its text is the user's, even where that is blank or spells an option.
  const show = ref(
    (field) =>
      field && !field.matches(':focus-within') && Object.assign(field, { value: own?.data ?? '' }),
  );
  return html`<hx-text-input
    label=${text}
    aria-label="${label}: ${text}"
    @hx-input=${onInput}
    ${show}
  ></hx-text-input>`;
}

/** The field that takes all of a question's answers from a list: its options, or Yes and No. */
export function choiceField(canvas: Canvas, node: FormNode): unknown {
  const list = kindOf(node)(canvas, node);
  return node.item.type === 'open-choice' ? [list, otherField(canvas, node)] : list;
}

/** Whether the field itself gives no way back to no answer. */
export const staysChosen = (node: FormNode): boolean => [radios, select].includes(kindOf(node));
