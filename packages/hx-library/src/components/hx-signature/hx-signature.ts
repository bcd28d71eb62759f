import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { asText, property } from '../../core/property.js';
import { warn } from '../../core/warn.js';
import { HelixFormControl, type FormValue, type Violations } from '../../fields/form-control.js';
import { fieldTemplate } from '../../fields/template.js';
import { localize } from '../../i18n/messages.js';
import { dragFrom } from '../../page/drag.js';
import { fieldStyles } from '../../styles/field.js';
import { inputBoxStyles } from '../../styles/input-box.js';
import { messages } from './hx-signature.messages.js';
import { styles } from './hx-signature.styles.js';
import {
  blank,
  drawInk,
  fileOf,
  height,
  imageOf,
  isSigned,
  width,
  type Ink,
  type Stroke,
} from './ink.js';

/**
 * Use it for consent. People draw by mouse, pen or finger, or type their name, which is just as
 * valid. It posts a PNG, so its form needs `enctype="multipart/form-data"`. It is never kept in a
 * draft, nor restored by Back. Whether such a signature is binding is a matter of your law.
 *
 * @tag hx-signature
 * @summary A field for a drawn or typed signature.
 * @csspart pad - The area to draw in.
 * @csspart input - The native `input` for a typed name.
 * @csspart undo-button - The button that takes the last change back.
 * @csspart clear-button - The button that empties it.
 * @fires {CustomEvent<{value: string}>} hx-change - The user changed the signature.
 */
export class HelixSignature extends HelixFormControl<HTMLInputElement> {
  static override styles = [fieldStyles, inputBoxStyles, styles];

  readonly #t = localize(this, messages);
  /** Each state that Undo can go back to, and last the present one. */
  #history: Ink[] = [blank];
  /** The stroke that is being drawn. */
  #stroke: Stroke | undefined;
  #made: { ink: Ink; url: string; files: File[] } | undefined;

  /** The image as a `data:` URL, or else empty. Set it to show a saved PNG or JPEG. */
  @property({ attribute: false })
  get value(): string {
    return this.#result.url;
  }
  set value(value: string | null | undefined) {
    const image = asText(value);
    if (image && image === this.value) return;
    const usable = !!fileOf(image);
    if (image && !usable) warn(this, 'value must be the data: URL of a PNG or a JPEG.');
    this.#history = [usable ? { ...blank, image } : blank];
    this.#stroke = undefined;
    this.requestUpdate();
  }

  /** The image that it posts, in a list as a file input has it. */
  get files(): readonly File[] {
    return this.#result.files;
  }

  /** Always `file`. */
  get type(): string {
    return 'file';
  }

  /** Empties it for good, as for another person. It sends no event. */
  clear(): void {
    this.value = '';
  }

  /** Takes back the last stroke, the typed name, or the user's Clear. It sends no event. */
  undo(): void {
    if (this.#history.length > 1) this.#history.pop();
    this.requestUpdate();
  }

  get #ink(): Ink {
    return this.#history.at(-1) ?? blank;
  }

  get #result() {
    const ink = this.#ink;
    if (this.#made?.ink === ink) return this.#made;
    const url = imageOf(ink);
    return (this.#made = { ink, url, files: [fileOf(url) ?? []].flat() });
  }

  protected get formValue(): FormValue {
    return this.files[0] ?? null;
  }

  protected readonly formState = null;

  /** Autofill must not sign for anybody. */
  protected restoreValue(): void {
    this.requestUpdate();
  }

  protected resetValue(): void {
    this.clear();
  }

  protected validate(): Violations {
    return this.required && !isSigned(this.#ink)
      ? { valueMissing: this.#t('signature.required') }
      : {};
  }

  #change(change: () => unknown): void {
    change();
    this.editAndNotify();
    this.commit({ value: this.value });
  }

  #onPress(press: PointerEvent): void {
    // A palm that rests beside the pen is a second pointer.
    if (this.isDisabled || this.#stroke || press.button) return;
    const box = (press.currentTarget as Element).getBoundingClientRect();
    const scale = width / box.width;
    const at = (x: number, y: number): Stroke[number] => [
      Math.round((press.clientX + x - box.x) * scale * 10) / 10,
      Math.round((press.clientY + y - box.y) * scale * 10) / 10,
    ];
    const stroke = (this.#stroke = [at(0, 0)]);
    const onMove = (x: number, y: number) => {
      stroke.push(at(x, y));
      this.requestUpdate();
    };
    dragFrom(press, onMove, () => {
      if (stroke !== this.#stroke) return;
      const { strokes, name } = this.#ink;
      this.#stroke = undefined;
      this.#change(() => this.#history.push({ strokes: [...strokes, stroke], name }));
    });
  }

  /** A run of typing is one step to undo. */
  #onInput(): void {
    const { strokes, image } = this.#ink;
    const typing = !image && this.#history.at(-2)?.strokes === strokes && this.#ink !== blank;
    const name = this.control.value;
    if (typing) this.#history.pop();
    this.#history.push({ strokes, name });
    this.edit();
  }

  protected override render() {
    const { view } = this;
    const ink = this.#ink;
    const shown = this.#stroke ? { strokes: [...ink.strokes, this.#stroke], name: ink.name } : ink;
    const canUndo = this.#history.length > 1;
    const canClear = !!(ink.image ?? (ink.name || ink.strokes.length));
    const signed = isSigned(ink);
    return fieldTemplate(
      view,
      html`<div class="signature">
        <svg
          part="pad"
          viewBox="0 0 ${width} ${height}"
          translate="no"
          role="img"
          aria-label=${this.#t('signature.drawn')}
          aria-hidden=${!signed}
          @pointerdown=${this.#onPress}
        >
          ${drawInk(shown)}
        </svg>
        <label class="how" for="control">${this.#t('signature.how')}</label>
        <div class="row">
          <div class="box">
            <input
              id="control"
              part="input"
              class="input"
              dir="auto"
              autocomplete="off"
              spellcheck="false"
              aria-required=${(this.required && !signed) || nothing}
              ?disabled=${view.disabled}
              .value=${live(ink.name)}
              @input=${this.#onInput}
              @change=${() => this.commit({ value: this.value })}
            />
          </div>
          <button
            part="undo-button"
            ?disabled=${view.disabled}
            aria-disabled=${!canUndo}
            @click=${() => canUndo && this.#change(() => this.undo())}
          >
            ${this.#t('signature.undo')}
          </button>
          <button
            part="clear-button"
            ?disabled=${view.disabled}
            aria-disabled=${!canClear}
            @click=${() => canClear && this.#change(() => this.#history.push(blank))}
          >
            ${this.#t('signature.clear')}
          </button>
        </div>
      </div>`,
    );
  }
}
