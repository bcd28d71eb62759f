import { html, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { expand } from '../../../fhir/questionnaire/choices.js';
import type { FormNode } from '../../../fhir/questionnaire/tree.js';
import '../../hx-combobox/index.js';
import type { Canvas } from '../canvas.js';
import { listView, remember } from '../list-view.js';
import './index.js';

export function combobox(canvas: Canvas, node: FormNode): unknown {
  const { resolveValueSet } = canvas;
  const { source, repeats } = node.item;
  const { name, label, hint, required, rich, options, keys, optionOf, onChange, sync } = listView(
    canvas,
    node,
  );
  const search = async (filter: string, { signal }: { signal: AbortSignal }) => {
    const found = filter
      ? expand(await resolveValueSet?.(source.answerValueSet ?? '', { filter, signal }))?.choices
      : node.choices;
    if (!found) throw new Error('The search gave no value set.');
    remember(node, found);
    return found.map(optionOf);
  };
  const show = sync((field) => {
    // A searched list holds no options, so it is told the labels too.
    if (node.partial)
      field.formStateRestoreCallback(
        JSON.stringify(options.filter(({ chosen }) => chosen).map((one) => [one.value, one.label])),
      );
    else field.values = keys;
  });
  return html`<hx-combobox
    name=${name}
    label=${label}
    help-text=${hint || nothing}
    ?required=${required}
    ?multiple=${repeats}
    clearable
    .options=${node.partial ? undefined : options}
    .source=${node.partial ? guard([node], () => search) : undefined}
    @hx-change=${onChange}
    ${show}
    >${rich}</hx-combobox
  >`;
}
