import { html, nothing } from 'lit';
import { ref } from 'lit/directives/ref.js';
import { extensionValue, type Value } from '../../../fhir/elements.js';
import { valuesOf, type FormNode } from '../../../fhir/questionnaire/tree.js';
import { mimeTypesOf } from '../../../fhir/questionnaire/validation.js';
import type { HelixFileUpload } from '../../hx-file-upload/hx-file-upload.js';
import '../../hx-file-upload/index.js';
import { complaint, type Canvas } from '../canvas.js';
import { fieldView } from '../field-view.js';
import './index.js';

const files = new WeakMap<Value, File>();

/** A file as an Attachment with its data inline. */
const attachmentOf = (file: File): Promise<Value> =>
  new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onerror = () => reject(new Error('The file could not be read.'));
    reader.onload = () => {
      const data = (reader.result as string).replace(/^[^,]*,?/, '');
      const contentType = file.type || 'application/octet-stream';
      const value = {
        type: 'Attachment',
        data: { contentType, ...(data && { data }), title: file.name, size: file.size },
      };
      files.set(value, file);
      resolve(value);
    };
    reader.readAsDataURL(file);
  });

/** The upload holds the files that the user adds. Saved attachments are listed beneath it. */
export function attachmentField(canvas: Canvas, node: FormNode): unknown {
  const { session, words } = canvas;
  const { name, label, hint, required, rich } = fieldView(canvas, node);
  const savedOf = () => valuesOf(node).filter((value) => !files.has(value));
  const saved = savedOf();

  async function take(upload: HelixFileUpload) {
    const chosen = upload.files;
    const known = (file: File) => valuesOf(node).find((value) => files.get(value) === file);
    const read = await Promise.allSettled(
      chosen.map(async (file) => known(file) ?? attachmentOf(file)),
    );
    if (upload.files !== chosen) return;
    const values = read.flatMap((one) => (one.status === 'fulfilled' ? one.value : []));
    upload.error = values.length < chosen.length ? words.t('questionnaire.badFile') : '';
    canvas.edit(() =>
      session.choose(
        node,
        node.item.repeats || !values.length ? [...savedOf(), ...values] : values,
      ),
    );
  }

  const sync = ref((element) => {
    const upload = element as HelixFileUpload | undefined;
    upload?.setCustomValidity(complaint(canvas, node));
    if (upload && !upload.isConnected)
      upload.files = valuesOf(node).flatMap((value) => files.get(value) ?? []);
  });
  const remove = (value: Value) =>
    canvas.edit(
      () =>
        session.choose(
          node,
          valuesOf(node).filter((one) => one !== value),
        ),
      () => node,
    );

  return html`<hx-file-upload
      name=${name}
      label=${label}
      help-text=${hint || nothing}
      ?required=${required && !saved.length}
      ?multiple=${node.item.repeats}
      accept=${mimeTypesOf(node)}
      max-size=${extensionValue<number>(node.item.source, 'maxSize') ?? 0}
      @hx-change=${({ target }: Event) => session.loader.hold(take(target as HelixFileUpload))}
      ${sync}
      >${rich}</hx-file-upload
    >
    ${saved.map(
      (value) =>
        html`<div class="pair">
          <p translate="no">${words.value(value)}</p>
          <hx-button
            variant="ghost"
            aria-label="${words.t('questionnaire.remove')}: ${words.value(value)}"
            @click=${() => remove(value)}
            >${words.t('questionnaire.remove')}</hx-button
          >
        </div>`,
    )}`;
}
