import down from '@helixui/icons/glyphs/chevron-down';
import cross from '@helixui/icons/glyphs/x';
import { extendedTokens } from '@helixui/tokens/sheets';
import { html, nothing, type PropertyValues } from 'lit';
import { ListboxController } from '../../controllers/listbox.js';
import { contain } from '../../core/events.js';
import { asObject, json, listReader } from '../../core/json.js';
import { asText, property, sameItems } from '../../core/property.js';
import { HelixFormControl, type FormValue, type Violations } from '../../fields/form-control.js';
import { fieldTemplate, makeRoom } from '../../fields/template.js';
import { localize } from '../../i18n/messages.js';
import { announce, announceAfterPause } from '../../page/announce.js';
import { fromJson } from '../../parsing/json.js';
import { fold } from '../../parsing/text.js';
import { affixStyles } from '../../styles/affix.js';
import { chipStyles } from '../../styles/chip.js';
import { fieldStyles } from '../../styles/field.js';
import { floatingStyles } from '../../styles/floating.js';
import { glyphStyles } from '../../styles/glyph.js';
import { inputBoxStyles } from '../../styles/input-box.js';
import { listboxStyles } from '../../styles/listbox.js';
import { spinnerStyles } from '../../styles/spinner.js';
import { glyphButton } from '../../templates/glyph-button.js';
import type { Option, OptionsInput } from '../../templates/options.js';
import { messages } from './hx-combobox.messages.js';
import { styles } from './hx-combobox.styles.js';
import { LocalOptions } from './local-options.js';
import { RemoteOptions, type OptionsSource } from './remote-options.js';
import { chipTemplate, statusTemplate, type ListStatus } from './templates.js';

export type { OptionsPage, OptionsSource } from './remote-options.js';

/** The pause in typing, in milliseconds, before a source is asked. */
const sourceDebounce = 200;

/**
 * Use it for a choice from a list that is too long to scan, such as medicines. Typing only searches:
 * the value changes when an option is picked, its whole label is typed, or the text is deleted.
 *
 * @tag hx-combobox
 * @summary A choice from a list that can be searched.
 * @slot - `option` and `optgroup` elements.
 * @slot option - Another place for them.
 * @slot prefix - An icon or text before the value.
 * @slot suffix - An icon or text after the value.
 * @slot empty-label - What the list says when nothing matches.
 * @csspart box - The frame round the input.
 * @csspart input - The native `input`.
 * @csspart chip - Each chosen option, with `multiple`.
 * @csspart clear-button - The button that empties the field.
 * @csspart trigger - The button that opens the list.
 * @csspart listbox - The list.
 * @csspart option - Each option.
 * @csspart group-label - The heading of a group of options.
 * @csspart status - The line that says the list is loading, is empty or has failed.
 * @csspart retry-button - The button that asks the source again.
 * @csspart loading-indicator - The spinner.
 * @cssprop --hx-input-bg - The background.
 * @cssprop --hx-input-border-color - The border colour.
 * @cssprop --hx-input-border-radius - The corner radius.
 * @fires {CustomEvent<{value: string}>} hx-input - The user changed the search text, which `value` holds.
 * @fires {CustomEvent<{value: string, values: string[]}>} hx-change - The user changed the choice.
 * @fires {CustomEvent<undefined>} hx-clear - The user pressed the clear button.
 * @fires {CustomEvent<undefined>} hx-show - The list opened.
 * @fires {CustomEvent<undefined>} hx-hide - The list closed.
 */
export class HelixCombobox extends HelixFormControl<HTMLInputElement> {
  static override styles = [
    fieldStyles,
    affixStyles,
    glyphStyles,
    inputBoxStyles,
    chipStyles,
    floatingStyles,
    listboxStyles,
    spinnerStyles,
    styles,
  ];
  static override tokens = [extendedTokens];

  /** The value chosen at first and after a reset; with `multiple`, a JSON array, or a list with commas if no option has the whole text. */
  @property({ attribute: 'value', reflect: true }) defaultValue!: string;

  /** An example, shown while the field is empty. */
  @property() placeholder!: string;

  /** Whether several options can be chosen. Each is posted as an entry of its own. */
  @property({ type: Boolean, reflect: true }) multiple!: boolean;

  /** Shows a button that empties the field. */
  @property({ type: Boolean }) clearable!: boolean;

  /** Says that options are on their way, for a page that fetches them itself. */
  @property({ type: Boolean }) loading!: boolean;

  /** The pause in typing before a search, in milliseconds: by default 0, or 200 with a `source`. */
  @property({ attribute: 'filter-debounce', type: Number }) filterDebounce?: number;

  /** Options after the children: an array, or a map from value to label. */
  @property({ attribute: false }) @json(asObject) options?: OptionsInput;

  /** Fetches the list for a query. Children and `options` then only give labels to chosen values. */
  @property({ attribute: false }) source?: OptionsSource;

  readonly #t = localize(this, messages);
  readonly #readValues = listReader(this, 'value');
  readonly #local = new LocalOptions(this);
  readonly #remote = new RemoteOptions(this);
  readonly #list: ListboxController = new ListboxController(this, {
    options: () => this.#listed,
    label: () => this.labelText || this.#t('combobox.options'),
    enabled: () => !this.isDisabled,
    multiple: () => this.multiple,
    chosen: () => this.values,
    onPick: (option) => this.#pick(option),
    onLeave: () => this.#takeTyped(),
    onToggle: (open) => this.#onToggle(open),
    onEnd: this.#remote.more,
  });
  /** The labels of picked options, which a source's later answers may not hold. */
  readonly #labels = new Map<string, string>();
  #wanted: string[] | undefined;
  /** The search text, while the user is typing; and what the list was last narrowed by. */
  #typed: string | undefined;
  #query = '';
  /** The search text and what it found, as last queued to be announced. */
  #news = '';
  #timer?: ReturnType<typeof setTimeout>;

  /** The chosen value, or the first of several. Assigning an array chooses several. */
  @property({ attribute: false })
  get value(): string {
    return this.values[0] ?? '';
  }
  set value(value: string | readonly string[] | null | undefined) {
    this.#wanted =
      value === undefined ? value : [...new Set([value].flat().map(asText))].filter(Boolean);
    this.requestUpdate();
  }

  /** Every chosen value. One that has no option yet is held, and posted. */
  @property({ attribute: false })
  get values(): string[] {
    const values =
      this.#wanted ?? (this.defaultValue ? this.#split(this.defaultValue) : this.#local.defaults);
    return values.slice(0, this.multiple ? undefined : 1);
  }
  set values(values: readonly string[] | undefined) {
    this.value = fromJson(values);
  }

  /** Always `combobox`. */
  get type(): string {
    return 'combobox';
  }

  /**
   * The words for `values`.
   * @internal
   */
  get chosenLabels(): string[] {
    return this.values.map((value) => this.#labelOf(value));
  }

  #split(text: string): string[] {
    if (!this.multiple) return [text];
    return text.startsWith('[') ? this.#readValues(text).map(asText) : this.#splitCommas(text);
  }

  /** A comma may belong to a value, as in "Doe, Jane", and a `source` may have one that we've not seen. */
  #splitCommas(text: string): string[] {
    const isKnown = (value: string) => !!this.#local.get(value) || this.#labels.has(value);
    if (!text.includes(',') || isKnown(text)) return [text];
    const values = [...new Set(text.split(',').map((value) => value.trim()))].filter(Boolean);
    return this.source && !values.every(isKnown) ? [text] : values;
  }

  get #listed(): Option[] {
    return this.source ? this.#remote.options : this.#local.search(this.#query);
  }

  #labelOf(value: string): string {
    return this.#local.get(value)?.label ?? this.#labels.get(value) ?? value;
  }

  protected get formValue(): FormValue {
    return this.multiple ? this.values : this.value;
  }

  protected get formState(): string | null {
    const pairs = this.#wanted?.map((value) => [value, this.#labelOf(value)]);
    return pairs ? JSON.stringify(pairs) : null;
  }

  protected restoreValue(state: string): void {
    const pairs = /^\[[[\]]/.test(state) ? (JSON.parse(state) as [string, string][]) : undefined;
    for (const [value, label] of pairs ?? []) this.#labels.set(value, label);
    this.value = pairs?.map(([value]) => value) ?? state;
  }

  protected override takeValues(values: FormDataEntryValue[]): void {
    this.value = values as string[];
  }

  protected resetValue(): void {
    this.value = undefined;
    this.#endSearch();
  }

  protected validate(): Violations {
    return this.required && !this.value ? { valueMissing: this.#t('combobox.required') } : {};
  }

  #change(next: string[]): void {
    const values = next.filter(Boolean);
    if (sameItems(values, this.values)) return;
    this.#wanted = values;
    this.editAndNotify();
    this.commit({ value: this.value, values: this.values });
  }

  #pick({ value, label }: Option): void {
    const { multiple, values } = this;
    this.#labels.set(value, label);
    if (!multiple || this.#typed) this.#endSearch();
    if (!multiple) return this.#change([value]);
    if (values.includes(value)) return this.#remove(value);
    this.#change([...values, value]);
    announce(this, this.#t('combobox.added', { label }));
  }

  #remove(value: string): void {
    this.focus();
    this.#change(this.values.filter((other) => other !== value));
    announce(this, this.#t('combobox.removed', { label: this.#labelOf(value) }));
  }

  #clear(): void {
    this.focus();
    this.#endSearch();
    this.#change([]);
    this.emit('hx-clear');
  }

  #search(query: string): void {
    this.#query = query;
    if (this.source) this.#remote.search(this.source, query);
    this.#list.show(-1, !!query);
  }

  /** Closes the list, and shows the value again in place of the search text. */
  #endSearch(): void {
    clearTimeout(this.#timer);
    this.#remote.cancel();
    this.#typed = undefined;
    this.#query = '';
    this.#list.hide();
    this.requestUpdate();
  }

  /** Takes search text that says one thing only: nothing at all, or one option's whole label. */
  #takeTyped(): boolean {
    if (this.#typed === undefined) return false;
    const text = fold(this.#typed).trim();
    const found = this.source ? this.#remote.options : this.#local.search(text);
    const [match, second] = text ? found.filter(({ label }) => fold(label) === text) : [];
    if (text && (!match || second || match.disabled)) return false;
    if (match && !this.values.includes(match.value)) this.#pick(match);
    else if (!match && !this.multiple) this.#change([]);
    this.#endSearch();
    return true;
  }

  #onToggle(open: boolean): void {
    if (!open) this.#endSearch();
    else if (this.source && this.#typed === undefined) this.#remote.search(this.source, '');
    if (open) this.emitLocal('hx-show');
    else this.emitLocal('hx-hide');
  }

  /** Typing isn't an edit of the value, so its `input` event stays inside. */
  #onInput(event: Event): void {
    contain(event);
    const text = (this.#typed = this.control.value);
    const wait = this.filterDebounce ?? (this.source ? sourceDebounce : 0);
    clearTimeout(this.#timer);
    if (wait > 0) {
      if (this.source) this.#remote.cancel(true);
      this.#timer = setTimeout(() => this.#search(text), wait);
      this.#list.show(-1, true);
    } else this.#search(text);
    this.emit('hx-input', { value: text });
  }

  #onKeyDown(event: KeyboardEvent): void {
    this.#list.onKeyDown(event);
    if (event.defaultPrevented || event.isComposing) return;
    const last = this.multiple && !this.control.value && this.values.at(-1);
    if (event.key === 'Backspace' && last && !event.repeat) this.#remove(last);
    if (event.key !== 'Enter' || !this.#list.open) return;
    // The form must not go with a value other than the text in view.
    event.preventDefault();
    if (!this.#takeTyped()) this.#remote.retry();
  }

  #onBlur(): void {
    this.#takeTyped();
    this.#endSearch();
  }

  #onClick(): void {
    if (!this.#list.open) this.#list.show();
  }

  protected override updated(changed: PropertyValues): void {
    const { control, value } = this;
    const text = this.#typed ?? (this.multiple || !value ? '' : this.#labelOf(value));
    if (control.value !== text) control.value = text;
    makeRoom(this.control);
    super.updated(changed);
    const news = this.#list.open ? [this.#typed, this.#status ?? this.#listed.length].join() : '';
    if (news !== this.#news) announceAfterPause(this, (host) => host.#found);
    this.#news = news;
  }

  get #found(): string {
    return this.#list.open
      ? this.#t(`combobox.${this.#status ?? 'count'}`, { count: this.#listed.length })
      : '';
  }

  get #status(): ListStatus | undefined {
    const { state } = this.#remote;
    if (!this.#list.open) return undefined;
    if (this.loading) return 'loading';
    return state !== 'idle' ? state : this.#listed.length ? undefined : 'empty';
  }

  #buttons() {
    const { isDisabled: disabled } = this;
    const busy = this.loading || this.#remote.state === 'loading';
    return [
      busy ? html`<span part="loading-indicator" class="spinner"></span>` : nothing,
      this.clearable && this.value && !disabled
        ? glyphButton({
            part: 'clear-button',
            label: this.#t('combobox.clear'),
            icon: cross,
            onClick: () => this.#clear(),
          })
        : nothing,
      glyphButton({
        part: 'trigger',
        label: this.#t('combobox.open'),
        icon: down,
        expanded: this.#list.open,
        disabled,
        pointerOnly: true,
        onClick: this.#list.toggle,
      }),
    ];
  }

  protected override render() {
    const { view } = this;
    const chosen = this.multiple ? this.values : [];
    const chip = (value: string) =>
      chipTemplate(this.#labelOf(value), this.#t, view.disabled, () => this.#remove(value));
    return fieldTemplate(
      view,
      html`<div part="box" class="box">
          <slot id="prefix" name="prefix"></slot>
          <div class="entry">
            ${chosen.map(chip)}<input
              id="control"
              part="input"
              class="input"
              dir="auto"
              autocomplete="off"
              spellcheck="false"
              placeholder=${(!chosen.length && this.placeholder) || nothing}
              aria-describedby="prefix suffix help-text error chosen"
              aria-required=${view.required || nothing}
              ?disabled=${view.disabled}
              @input=${this.#onInput}
              @keydown=${this.#onKeyDown}
              @focus=${this.#local.prepare}
              @blur=${this.#onBlur}
              @click=${this.#onClick}
            />
          </div>
          <slot id="suffix" name="suffix"></slot>${this.#buttons()}
        </div>
        ${this.#list.render(statusTemplate(this.#status, this.#t, this.#remote.retry))}
        <div id="chosen" hidden>${this.multiple ? this.chosenLabels.join(', ') : ''}</div>
        <div hidden><slot></slot><slot name="option"></slot></div>`,
    );
  }
}
