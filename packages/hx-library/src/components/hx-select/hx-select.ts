import { extendedTokens } from '@helixui/tokens/sheets';
import { html, nothing, type PropertyValues } from 'lit';
import { ChildrenController } from '../../controllers/children.js';
import { asText, property } from '../../core/property.js';
import { HelixFormControl, type FormValue, type Violations } from '../../fields/form-control.js';
import { fieldTemplate } from '../../fields/template.js';
import { localize } from '../../i18n/messages.js';
import { fromJson } from '../../parsing/json.js';
import { fieldStyles } from '../../styles/field.js';
import { inputBoxStyles } from '../../styles/input-box.js';
import {
  isOption,
  optionChanges,
  optionOfElement,
  optionsOf,
  runsByGroup,
  type Option,
  type OptionsInput,
} from '../../templates/options.js';
import { messages } from './hx-select.messages.js';
import { styles } from './hx-select.styles.js';

/**
 * Use it for a choice from a list that is too long for radio buttons. It is a native select, so it
 * has the platform's keys and, on a phone, its picker. As there, the first option is chosen unless
 * there is a `placeholder` or a value.
 *
 * @tag hx-select
 * @summary A choice from a list.
 * @slot - `option` and `optgroup` elements, which may be replaced at any time.
 * @csspart box - The frame round the select.
 * @csspart select - The native `select`.
 * @csspart select-wrapper - Another name for `box`.
 * @csspart trigger - Another name for `select`.
 * @csspart option - Each option, where the browser lets a page style it.
 * @cssprop --hx-input-bg - The background.
 * @cssprop --hx-input-border-color - The border colour.
 * @cssprop --hx-input-border-radius - The corner radius.
 * @fires {CustomEvent<{value: string, values: string[]}>} hx-change - The user changed the choice.
 */
export class HelixSelect extends HelixFormControl<HTMLSelectElement> {
  static override styles = [fieldStyles, inputBoxStyles, styles];
  static override tokens = [extendedTokens];

  /** The value chosen at first and after a reset, in place of an option's `selected`. */
  @property({ attribute: 'value', reflect: true }) defaultValue!: string;

  /** The text of a first option with an empty value. */
  @property() placeholder!: string;

  /** Whether several options can be chosen. Each is posted as an entry of its own. */
  @property({ type: Boolean, reflect: true }) multiple!: boolean;

  /** What the browser may fill in, such as `country`. */
  @property() autocomplete!: string;

  /** Options to show after the children: an array, or a map from value to label. */
  @property({ attribute: false })
  get options(): OptionsInput | undefined {
    return this.#given;
  }
  // Not `@json`, which would weigh on every small form.
  set options(options) {
    const old = this.#given;
    if (options !== this.#assigned) this.#given = fromJson((this.#assigned = options)) ?? undefined;
    this.requestUpdate('options', old);
  }

  readonly #t = localize(this, messages);
  readonly #children = new ChildrenController(this, isOption, optionChanges);
  #assigned: OptionsInput | undefined;
  #given: OptionsInput | undefined;
  #options: Option[] = [];
  /** The values asked for by the user or a script, kept until their options arrive. */
  #wanted: string[] | undefined;

  /** The chosen value, or the first of several. Assigning an array chooses several. */
  @property({ attribute: false })
  get value(): string {
    return this.values[0] ?? '';
  }
  set value(value: string | readonly string[] | null | undefined) {
    this.#wanted = value === undefined ? value : [value].flat().map(asText);
    this.requestUpdate();
  }

  /** Every chosen value. */
  @property({ attribute: false })
  get values(): string[] {
    this.#children.catchUp();
    // Lit reads every property just before the first render, when there is no control yet.
    return [...(this.control?.selectedOptions ?? [])].map(({ value }) => value);
  }
  set values(values: readonly string[] | undefined) {
    this.value = fromJson(values);
  }

  /** `select-one` or `select-multiple`, as on a native select. */
  get type(): string {
    return this.multiple ? 'select-multiple' : 'select-one';
  }

  protected get formValue(): FormValue {
    const chosen = [...this.control.selectedOptions].filter(({ disabled }) => !disabled);
    return chosen.map(({ value }) => value);
  }

  protected get formState(): string | null {
    return this.#wanted ? JSON.stringify(this.#wanted) : null;
  }

  protected restoreValue(state: string): void {
    this.value = state.startsWith('[') ? (JSON.parse(state) as string[]) : state;
  }

  protected override takeValues(values: FormDataEntryValue[]): void {
    this.value = values as string[];
  }

  protected resetValue(): void {
    this.value = undefined;
  }

  protected validate(): Violations {
    const missing = this.required && !this.values.some(Boolean);
    return missing ? { valueMissing: this.#t('select.required') } : {};
  }

  get #defaults(): string[] {
    if (this.defaultValue) return [this.defaultValue];
    const selected = this.#options.filter((option) => option.selected);
    const one = selected.at(-1) ?? this.#options.find(({ disabled }) => !disabled);
    return (this.multiple || !one ? selected : [one]).map(({ value }) => value);
  }

  #onInput(): void {
    this.#wanted = [...this.control.selectedOptions].map(({ value }) => value);
    this.edit();
  }

  #onChange(): void {
    // Type-ahead in a list box sends `change` alone.
    this.#onInput();
    this.commit({ value: this.value, values: this.values });
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    const children = this.#children.items.map(optionOfElement);
    const options = [...children, ...optionsOf(this.options)];
    if (this.placeholder && !this.multiple && options.every(({ value }) => value))
      options.unshift({ value: '', label: this.placeholder });
    this.#options = options;
  }

  protected override firstUpdated(): void {
    // The user may have chosen in a server-rendered list before this script arrived.
    const options = [...this.control.options];
    const drawn = this.multiple || options.some(({ defaultSelected }) => defaultSelected);
    if (drawn && options.some(({ selected, defaultSelected }) => selected !== defaultSelected))
      this.#onInput();
  }

  protected override updated(changed: PropertyValues): void {
    const { control } = this;
    const wanted = this.#wanted ?? this.#defaults;
    const [first = ''] = wanted;
    if (this.multiple)
      for (const option of control.options) option.selected = wanted.includes(option.value);
    else if (control.value !== first || control.selectedIndex < 0) control.value = first;
    control.classList.toggle('empty', !this.multiple && !control.value);
    // `dir="auto"` would go by the first option, not the chosen one.
    const shown = control.selectedOptions[0]?.text ?? '';
    control.dir = /^\P{L}*[\u05d0-\u08ff]/u.test(shown) ? 'rtl' : 'ltr';
    super.updated(changed);
  }

  protected override render() {
    const { view, multiple } = this;
    const defaults = this.#defaults;
    const optionTemplate = ({ value, label, disabled }: Option) =>
      html`<option
        part="option"
        dir="auto"
        value=${value}
        ?selected=${defaults.includes(value)}
        ?disabled=${disabled}
      >
        ${label}
      </option>`;
    return fieldTemplate(
      view,
      html`<div part="box select-wrapper" class="box ${multiple ? 'list' : ''}">
          <select
            id="control"
            part="select trigger"
            class="input"
            name=${this.name || nothing}
            autocomplete=${this.autocomplete || nothing}
            ?multiple=${multiple}
            ?required=${view.required}
            ?disabled=${view.disabled}
            @input=${this.#onInput}
            @change=${this.#onChange}
          >
            ${runsByGroup(this.#options).map((run) =>
              run[0]?.group
                ? html`<optgroup label=${run[0].group}>${run.map(optionTemplate)}</optgroup>`
                : run.map(optionTemplate),
            )}
          </select>
        </div>
        <slot hidden></slot>`,
    );
  }
}
