import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { setState } from '../core/dom.js';
import { containLabelClick } from '../core/events.js';
import { property, state, unset } from '../core/property.js';
import { sizes, type Size } from '../core/sizes.js';
import { HelixFormControl, type FormValue } from './form-control.js';
import { fieldMessages, requiredMark } from './template.js';

/** What a checkbox or switch is told by a group round it. */
export interface TogglePlace {
  disabled: boolean;
  invalid: boolean;
  description: string;
  size: Size;
}

/**
 * A field that is on or off, built on a native checkbox.
 *
 * @slot - The label, in place of the `label` attribute.
 * @csspart control - The native checkbox, drawn as the box or the track.
 * @cssstate checked - It is on.
 * @fires {CustomEvent<{checked: boolean, value: string}>} hx-change - The user turned it on or off.
 */
export abstract class HelixToggleControl extends HelixFormControl<HTMLInputElement> {
  /** Whether it is on at first and after a reset. */
  @property({ attribute: 'checked', type: Boolean, reflect: true }) defaultChecked!: boolean;

  /** Whether it is on. */
  @property({ attribute: false, type: Boolean, follows: 'defaultChecked' }) checked!: boolean;

  /** What is posted while it is on. */
  @property({ default: 'on', reflect: true }) value!: string;

  /** The height and text size. In a group it is the group's, unless it is set. */
  @property({ attribute: 'hx-size', oneOf: sizes, follows: 'groupSize' }) declare size: Size;

  /** @internal */
  @state() place?: TogglePlace | undefined;

  /** Always `checkbox`, which form serialisers look for. */
  get type(): string {
    return 'checkbox';
  }
  set type(_: string) {
    // Vue's `v-model` needs `type="checkbox"` in the template, and assigns it.
  }

  protected get groupSize(): Size {
    return this.place?.size ?? 'md';
  }

  protected override get isDisabled(): boolean {
    return super.isDisabled || !!this.place?.disabled;
  }

  protected get formValue(): FormValue {
    return this.checked && !this.isDisabled ? this.value : null;
  }

  protected get formState(): string {
    return String(this.checked);
  }

  protected restoreValue(state: string): void {
    this.checked = state === 'true';
  }

  protected override takeValues(values: FormDataEntryValue[]): void {
    this.checked = values.length > 0;
  }

  protected resetValue(): void {
    unset(this, 'checked');
  }

  /** Whether it is required and off. */
  protected get isMissing(): boolean {
    return this.required && !this.checked && !this.isDisabled;
  }

  protected onInput(): void {
    this.checked = this.control.checked;
    this.edit();
  }

  #onChange(): void {
    this.commit({ checked: this.checked, value: this.value });
  }

  protected override firstUpdated(): void {
    // The user may have ticked a server-rendered box before this script arrived.
    const { checked, defaultChecked } = this.control;
    if (checked !== defaultChecked) this.onInput();
  }

  protected override updated(changed: PropertyValues): void {
    const { control, checked } = this;
    // Only on a change: during a click the native box is ahead of us until its `input` event.
    if (changed.has('checked') || changed.has('defaultChecked')) {
      control.checked = checked;
      setState(this.internals, 'checked', checked);
    }
    super.updated(changed);
  }

  /** Draws the box with its label beside it, and the hint and error below. */
  protected renderToggle(role?: 'switch'): TemplateResult {
    const { view, place } = this;
    const text = this.hasSlot('') ? '' : view.label;
    const label =
      text || view.needsSlot('label')
        ? html`<slot name="label" class="isolate">${text}</slot>`
        : nothing;
    const group = place ? html`<span id="group" hidden>${place.description}</span>` : nothing;
    return html`<div part="field" class="field toggle ${view.classes}">
      <label class="choice ${place?.invalid ? 'invalid' : ''}" @click=${containLabelClick}
        ><input
          id="control"
          part="control ${role ? 'switch track' : 'checkbox'}"
          type="checkbox"
          role=${role ?? nothing}
          aria-describedby="help-text error group"
          ?checked=${this.defaultChecked}
          ?required=${view.required}
          ?disabled=${view.disabled}
          @input=${this.onInput}
          @change=${this.#onChange}
        /><span id="label" part="label"
          >${label}<slot class="isolate"></slot>${requiredMark(view)}</span
        ></label
      >${fieldMessages(view)}${group}
    </div>`;
  }
}
