import { html } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { valueIn } from '../../fhir/elements.js';
import { nodesToSign } from '../../fhir/questionnaire/signatures.js';
import type { FormNode } from '../../fhir/questionnaire/tree.js';
import type { Canvas } from './canvas.js';
import { signatureField } from './on-demand.js';

export const signatureName = ({ id }: FormNode): string => `s${id}`;

export function labelOf({ words }: Canvas, node: FormNode): string {
  return [words.t('questionnaire.signature'), node.parent && words.label(node)]
    .filter(Boolean)
    .join(': ');
}

export function imageOn({ session }: Canvas, node: FormNode): string {
  const { sigFormat = '', data = '' } = (valueIn(session.signatureOn(node))?.data ?? {}) as Record<
    string,
    string | undefined
  >;
  return /^image\/(png|jpeg)$/.test(sigFormat) && data ? `data:${sigFormat};base64,${data}` : '';
}

/** The fields for the signatures that the form asks for. They come last, under all that they vouch for. */
export const signatureFields = (canvas: Canvas): unknown =>
  repeat(
    nodesToSign(canvas.session.root),
    ({ id }) => id,
    (node) => signatureField(canvas, node),
  );

/** Those signatures, for reading. */
export const signatureImages = (canvas: Canvas): unknown =>
  nodesToSign(canvas.session.root).map((node) => {
    const [label, image] = [labelOf(canvas, node), imageOn(canvas, node)];
    const said = canvas.words.t(
      canvas.session.signatureOn(node) ? 'wizard.yes' : 'wizard.unanswered',
    );
    return html`<dl>
      <dt>${label}</dt>
      <dd>${image ? html`<img src=${image} alt=${label} width="300" />` : said}</dd>
    </dl>`;
  });
