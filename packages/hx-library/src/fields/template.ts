import { html, nothing, type TemplateResult } from 'lit';

/** What the shared parts of a field show. */
export interface FieldView {
  label: string;
  helpText: string;
  error: string;
  required: boolean;
  disabled: boolean;
  /** Whether a new error is announced. After a submit, focus or the summary speaks for them all. */
  announce: boolean;
  /** Class names for the outer element: the size, and `invalid`, `disabled` and `captioned`. */
  classes: string;
  /** Whether any of these slots must be drawn. An empty one costs nodes, style and layout. */
  needsSlot: (...names: string[]) => boolean;
}

/** The size, and the name of each flag that is on. */
export const fieldClasses = (size: string, flags: Record<string, unknown>): string =>
  [size, ...Object.keys(flags).filter((name) => flags[name])].join(' ');

export const requiredMark = ({ required }: FieldView): unknown =>
  required
    ? html`<span part="required-indicator" class="mark" aria-hidden="true">*</span>`
    : nothing;

const hint = ({ helpText, needsSlot }: FieldView) =>
  helpText || needsSlot('help-text', 'help')
    ? html`<slot name="help-text" class="isolate"><slot name="help">${helpText}</slot></slot>`
    : nothing;

const error = (view: FieldView) =>
  view.error || view.needsSlot('error')
    ? html`<slot name="error" class="isolate">${view.error}</slot>`
    : nothing;

/**
 * The hint and the error. The hint stays during an error, as it often says how to mend it. The live
 * region is always there, as a screen reader may miss an error whose region arrives with it.
 */
export const fieldMessages = (view: FieldView): TemplateResult =>
  html`<div id="help-text" part="help-text" class="help-text">${hint(view)}</div>
    <div
      id="error"
      part="error error-message"
      class="error"
      aria-live=${view.announce ? 'polite' : 'off'}
    >
      ${error(view)}
    </div>`;

/** Label, hint, error and control, in that order. `control` holds the node with `id="control"`. */
export const fieldTemplate = (view: FieldView, control: unknown): TemplateResult =>
  html`<div part="field" class="field ${view.classes}">
    <label id="label" part="label" class="label" for="control"
      ><slot name="label" class="isolate">${view.label}</slot>${requiredMark(view)}</label
    >${fieldMessages(view)}${control}
  </div>`;

/** The same for several controls under one name. The fieldset itself is the `control`. */
export const groupTemplate = (
  view: FieldView,
  controls: unknown,
  role?: 'radiogroup',
): TemplateResult =>
  html`<fieldset
    id="control"
    part="field fieldset"
    class="field ${view.classes}"
    role=${role ?? nothing}
    aria-required=${(role && view.required) || nothing}
    ?disabled=${view.disabled}
  >
    <legend id="label" part="label legend" class="label">
      <slot name="label" class="isolate">${view.label}</slot>${requiredMark(view)}
    </legend>
    ${fieldMessages(view)}${controls}
  </fieldset>`;

/** Tells `inputBoxStyles` how long an input's text is, so that what stands beside it gives way. */
export function makeRoom(input: HTMLInputElement | HTMLTextAreaElement): void {
  const box = input.closest<HTMLElement>('.box');
  const { length } = input.value;
  if (length || box?.hasAttribute('style')) box?.style.setProperty('--_length', `${length || ''}`);
}
