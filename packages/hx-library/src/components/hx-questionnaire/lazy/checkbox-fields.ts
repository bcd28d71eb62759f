import { html, nothing } from 'lit';
import { ref } from 'lit/directives/ref.js';
import { valuesOf, type FormNode } from '../../../fhir/questionnaire/tree.js';
import type { Field } from '../../../forms/fields.js';
import '../../hx-checkbox-group/index.js';
import '../../hx-checkbox/index.js';
import { complaint, type Canvas } from '../canvas.js';
import { fieldView } from '../field-view.js';
import { listView } from '../list-view.js';
import './index.js';

export function checkboxes(canvas: Canvas, node: FormNode): unknown {
  const { name, label, hint, required, rich, orientation, options, keys, text, onChange, sync } =
    listView(canvas, node);
  return html`<hx-checkbox-group
    name=${name}
    label=${label}
    help-text=${hint || nothing}
    ?required=${required}
    orientation=${orientation}
    @hx-change=${onChange}
    ${sync((field) => (field.values = keys))}
    >${rich}${options.map((option) => html`<hx-checkbox value=${option.value} ?disabled=${option.disabled}>${text(option)}</hx-checkbox>`)}</hx-checkbox-group
  >`;
}

/** A boolean as one box, where the form asks for that. It has no answer until it is first ticked. */
export function booleanBox(canvas: Canvas, node: FormNode): unknown {
  const { name, label, hint, required, rich } = fieldView(canvas, node);
  const [value] = valuesOf(node);
  const onChange = ({ target }: Event) =>
    canvas.edit(() =>
      canvas.session.choose(node, [
        { type: 'Boolean', data: (target as HTMLInputElement).checked },
      ]),
    );
  const validity = ref((box) =>
    (box as Field | undefined)?.setCustomValidity(complaint(canvas, node)),
  );
  return html`<hx-checkbox
    name=${name}
    label=${label}
    help-text=${hint || nothing}
    ?required=${required && !value}
    .checked=${value?.data === true}
    @hx-change=${onChange}
    ${validity}
    >${rich}</hx-checkbox
  >`;
}
