import { html, nothing } from 'lit';
import type { FormNode } from '../../../fhir/questionnaire/tree.js';
import '../../hx-select/index.js';
import type { Canvas } from '../canvas.js';
import { listView } from '../list-view.js';
import './index.js';

export function select(canvas: Canvas, node: FormNode): unknown {
  const { name, label, hint, required, rich, options, keys, onChange, sync } = listView(
    canvas,
    node,
  );
  return html`<hx-select
    name=${name}
    label=${label}
    help-text=${hint || nothing}
    ?required=${required}
    placeholder=${canvas.words.t('questionnaire.choose')}
    .options=${options}
    .value=${keys[0] ?? ''}
    @hx-change=${onChange}
    ${sync()}
    >${rich}</hx-select
  >`;
}
