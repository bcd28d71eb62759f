import { html } from 'lit';
import { ref } from 'lit/directives/ref.js';
import type { FormNode } from '../../../fhir/questionnaire/tree.js';
import type { HelixSignature } from '../../hx-signature/hx-signature.js';
import '../../hx-signature/index.js';
import type { Canvas } from '../canvas.js';
import { imageOn, labelOf, signatureName } from '../signatures.js';
import './index.js';

export function signatureField(canvas: Canvas, node: FormNode): unknown {
  const sign = ({ target }: Event) =>
    canvas.edit(() => canvas.session.sign(node, (target as HelixSignature).value));
  const image = imageOn(canvas, node);
  const show = ref((element) => {
    const field = element as HelixSignature | undefined;
    if (field && field.value !== image) field.value = image;
  });
  return html`<hx-signature
    name=${signatureName(node)}
    label=${labelOf(canvas, node)}
    ?required=${!canvas.session.signatureOn(node)}
    @input=${sign}
    ${show}
  ></hx-signature>`;
}
