import { html, nothing } from 'lit';
import { extensionsOf, valueIn, type Coding, type Quantity } from '../../../fhir/elements.js';
import type { Instance } from '../../../fhir/questionnaire/tree.js';
import { unitFrom } from '../../../fhir/questionnaire/values.js';
import '../../hx-select/index.js';
import { bind, complaint, enter } from '../canvas.js';
import { affix, fieldsIn, numberIn, type Control } from '../typed-fields.js';
import './index.js';

const unitKey = ({ code, unit }: Quantity) => code ?? unit ?? '';

/** The units on offer, and that of a saved answer if it is another. */
function unitsOf({ node }: Instance, { value, comparator, ...own }: Quantity): Quantity[] {
  const { source } = node.item;
  const codings = [...extensionsOf(source, 'unitOption'), ...extensionsOf(source, 'unit')].map(
    (one) => valueIn(one),
  );
  const units = [...codings, ...(node.units ?? []).map((one) => one.value)].flatMap((one) =>
    one ? unitFrom(one.data as Coding) : [],
  );
  const all = units.length && unitKey(own) ? [...units, own] : units;
  return [...new Map(all.map((unit) => [unitKey(unit), unit])).values()];
}

export const quantityField: Control = (
  canvas,
  instance,
  { name, label, hint, required, rich },
  data,
) => {
  const { t } = canvas.words;
  const quantity = (data ?? {}) as Quantity;
  const units = unitsOf(instance, quantity);
  const [only] = units.length === 1 ? units : [];
  const onInput = (event: Event) => {
    const fields = fieldsIn(event);
    const { value: _, comparator, ...before } = quantity;
    const key = fields[1]?.value.trim();
    const typed = key === (before.unit ?? before.code) ? before : key && { unit: key };
    const unit = only ?? units.find((one) => unitKey(one) === key) ?? typed;
    const value = numberIn(fields[0]);
    const given = {
      ...(value !== undefined && { value }),
      ...(comparator && { comparator }),
      ...unit,
    };
    enter(
      canvas,
      instance,
      fields,
      value === undefined && !key ? undefined : { type: 'Quantity', data: given },
    );
  };
  const message = complaint(canvas, instance.node, instance);
  const needsUnit = message === t('questionnaire.needsUnit');
  const unitName = `${label}: ${t('questionnaire.unit')}`;
  const options = units.map((unit) => ({
    value: unitKey(unit),
    label: unit.unit ?? unitKey(unit),
  }));
  const unitField = () =>
    units.length
      ? html`<hx-select
          label=${t('questionnaire.unit')}
          aria-label=${unitName}
          placeholder=${t('questionnaire.choose')}
          .options=${options}
          ${bind(canvas, instance, unitKey(quantity), needsUnit ? message : '')}
        ></hx-select>`
      : html`<hx-text-input
          label=${t('questionnaire.unit')}
          aria-label=${unitName}
          ${bind(canvas, instance, quantity.unit ?? quantity.code, '')}
        ></hx-text-input>`;
  return html`<div class="pair" @input=${onInput}>
    <hx-number-input
      class="short"
      name=${name}
      label=${label}
      help-text=${hint || nothing}
      ?required=${required}
      step="any"
      no-stepper
      ${bind(canvas, instance, quantity.value, needsUnit ? '' : message)}
      >${rich}${affix('prefix', quantity.comparator)}${affix('suffix', only && (only.unit ?? only.code))}</hx-number-input
    >
    ${only ? nothing : unitField()}
  </div>`;
};
