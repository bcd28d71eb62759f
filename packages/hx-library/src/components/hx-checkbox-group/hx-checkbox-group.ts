import { html, type PropertyValues } from 'lit';
import { ChildrenController, handDown } from '../../controllers/children.js';
import { asText, property } from '../../core/property.js';
import { HelixFormControl, type FormValue, type Violations } from '../../fields/form-control.js';
import { groupDescription } from '../../fields/group-description.js';
import { groupTemplate } from '../../fields/template.js';
import type { HelixToggleControl } from '../../fields/toggle-control.js';
import { localize } from '../../i18n/messages.js';
import { fromJson } from '../../parsing/json.js';
import { choiceGroupStyles } from '../../styles/choice.js';
import { fieldStyles } from '../../styles/field.js';
import { messages } from './hx-checkbox-group.messages.js';

const orientations = ['vertical', 'horizontal'] as const;

/** Not `instanceof`, as the boxes may have been defined by another copy of the library. */
const isBox = (child: Element): child is HelixToggleControl =>
  'place' in child && (child as HelixToggleControl).type === 'checkbox';

/**
 * Use it for a question with any number of answers. `required` asks for at least one. The group
 * posts each ticked box under its own `name`; a box with a `name` of its own posts itself.
 *
 * @tag hx-checkbox-group
 * @summary Several checkboxes under one question.
 * @slot - The `hx-checkbox` elements.
 * @csspart options - The boxes' wrapper.
 * @csspart group - Another name for `options`.
 * @csspart fieldset - Another name for `field`.
 * @csspart legend - Another name for `label`.
 * @fires {CustomEvent<{values: string[]}>} hx-change - The user ticked or cleared a box. The box's own events go no further than the box.
 */
export class HelixCheckboxGroup extends HelixFormControl {
  static override styles = [fieldStyles, choiceGroupStyles];

  /** Whether the boxes are in a column or a row. */
  @property({ oneOf: orientations }) orientation!: (typeof orientations)[number];

  readonly #t = localize(this, messages);
  readonly #describe = groupDescription(this);
  readonly #boxes = new ChildrenController(this, isBox);
  #members: HelixToggleControl[] = [];
  /** The values asked for by the user or a script, kept for boxes that have yet to arrive. */
  #wanted: string[] | undefined;

  /** The values of the ticked boxes. */
  @property({ attribute: false })
  get values(): string[] {
    this.#boxes.catchUp();
    this.flush();
    return this.#ticked.map(({ value }) => value);
  }
  set values(values: readonly string[] | null | undefined) {
    this.#wanted = [fromJson(values) ?? []].flat().map(asText);
    this.#members = [];
    this.requestUpdate();
  }

  /** Always `checkbox-group`. */
  get type(): string {
    return 'checkbox-group';
  }

  /** Moves focus to the first box. */
  override focus(options?: FocusOptions): void {
    this.flush();
    this.#first?.focus(options);
  }

  get #ticked(): HelixToggleControl[] {
    return this.#members.filter(({ checked }) => checked);
  }

  get #first(): HelixToggleControl | undefined {
    return this.#members.find(({ disabled, hidden }) => !disabled && !hidden);
  }

  protected override get validationAnchor(): HTMLElement {
    const first = this.#first;
    return first && this.contains(first) ? first.control : this.control;
  }

  protected get formValue(): FormValue {
    return this.#ticked.filter((box) => !box.name && !box.disabled).map(({ value }) => value);
  }

  protected get formState(): string {
    return JSON.stringify(this.#ticked.map(({ value }) => value));
  }

  protected restoreValue(state: string): void {
    this.values = JSON.parse(state) as string[];
  }

  protected override takeValues(values: FormDataEntryValue[]): void {
    this.values = values as string[];
  }

  protected resetValue(): void {
    this.#wanted = undefined;
    for (const box of this.#members) box.formResetCallback();
  }

  protected validate(): Violations {
    const missing = this.required && !this.#ticked.length;
    return missing ? { valueMissing: this.#t('checkboxGroup.required') } : {};
  }

  /** The page hears of an edit once, from the group. Other fields among the boxes are left alone. */
  #relay(event: Event): void {
    if (!this.#members.includes(event.target as HelixToggleControl)) return;
    event.stopPropagation();
    if (event.type === 'input') {
      this.#wanted = this.values;
      this.editAndNotify();
    } else if (event.type === 'change') this.commit({ values: this.values });
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    const boxes = this.#boxes.items;
    const { isDisabled: disabled, showsError: invalid, size } = this;
    const description = boxes.length ? this.#describe(this.view) : '';
    for (const box of this.#members) if (!box.closest(this.localName)) box.place = undefined;
    for (const box of boxes) {
      if (this.#wanted && !this.#members.includes(box))
        box.checked = this.#wanted.includes(box.value);
      handDown(box, 'place', { disabled, invalid, size, description });
    }
    this.#members = boxes;
  }

  protected override render() {
    const options = html`<slot
      part="options group"
      class="options ${this.orientation}"
      @input=${this.#relay}
      @change=${this.#relay}
      @hx-change=${this.#relay}
    ></slot>`;
    return groupTemplate(this.view, options);
  }
}
