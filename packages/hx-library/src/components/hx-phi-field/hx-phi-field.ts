import eye from '@helixui/icons/glyphs/eye';
import eyeOff from '@helixui/icons/glyphs/eye-off';
import { html, type PropertyValues } from 'lit';
import { guardDoubleClick } from '../../controllers/double-click.js';
import { windowOf } from '../../core/dom.js';
import { HelixElement } from '../../core/element.js';
import { asText, property, state } from '../../core/property.js';
import { warn } from '../../core/warn.js';
import { localize } from '../../i18n/messages.js';
import { alarm } from '../../page/alarm.js';
import { announce } from '../../page/announce.js';
import { baseStyles } from '../../styles/base.js';
import { glyphStyles } from '../../styles/glyph.js';
import { visuallyHiddenStyles } from '../../styles/visually-hidden.js';
import { glyphButton } from '../../templates/glyph-button.js';
import { messages } from './hx-phi-field.messages.js';
import { styles } from './hx-phi-field.styles.js';
import { dots, fieldTypes, tailOf, type PhiFieldType } from './mask.js';

/**
 * Set `data` from a script. While it is masked, the full value is not in the DOM, the accessibility
 * tree, an event or a print. It guards against onlookers, not against the page's own scripts.
 *
 * @tag hx-phi-field
 * @summary Shows an identifier masked, and reports each time that it is revealed.
 * @attr {string} data - A mistake, as it puts the value in the page's source. It is read, removed and warned of.
 * @csspart value - The value, masked or whole.
 * @csspart toggle - The button that reveals and hides it.
 * @fires {CustomEvent<{fieldId: string, fieldType: 'ssn' | 'mrn' | 'dob' | 'insurance', action: 'reveal' | 'hide' | 'auto-hide' | 'copy' | 'clipboard-clear' | 'clipboard-clear-failed', timestamp: string}>} hx-phi-access - For the audit log. Each `reveal` is followed by one `hide` or `auto-hide`. Listen on `document` to hear also from a field that has been removed.
 */
export class HelixPhiField extends HelixElement {
  static override styles = [baseStyles, glyphStyles, visuallyHiddenStyles, styles];
  // The value must be gone before a `beforeprint` listener returns.
  static override immediate = true;

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'data'];
  }

  /** What kind of identifier it is, which decides the mask and the name. */
  @property({ attribute: 'field-type', oneOf: fieldTypes }) fieldType!: PhiFieldType;

  /** What the audit events call this field. Without it they use `id`. */
  @property({ attribute: 'field-id' }) fieldId!: string;

  /** The accessible name, in place of the translated name of the type. */
  @property() label!: string;

  /** The seconds without use after which it masks again. With 0 it waits. */
  @property({ attribute: 'auto-hide-delay', type: Number, default: 60 }) autoHideDelay!: number;

  /** The milliseconds after a copy at which the clipboard is emptied. With 0 it never is. */
  @property({ attribute: 'clipboard-timeout', type: Number, default: 30_000 })
  clipboardTimeout!: number;

  /** Keeps it masked. */
  @property({ type: Boolean, reflect: true }) disabled!: boolean;

  /** While it is revealed: which field it was then, so that the hide is logged against the same. */
  @state() private revealed: { fieldId: string; fieldType: PhiFieldType } | undefined;

  readonly #t = localize(this, messages);
  #data = '';
  #stopWatching: (() => void) | undefined;

  constructor() {
    super();
    guardDoubleClick(this);
  }

  /** The full value. A new one is masked, whatever the last was. */
  @property({ attribute: false })
  get data(): string {
    return this.#data;
  }
  set data(value: string) {
    if (asText(value) === this.#data) return;
    this.#hide('auto-hide');
    this.#data = asText(value);
    this.requestUpdate();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name !== 'data' || value === null) return;
    this.data = value;
    this.removeAttribute(name);
    warn(this, "data was an attribute, so it is in the page's source. Set the property instead.");
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#hide('auto-hide');
  }

  #report(action: string, field = this.revealed): void {
    const detail = { ...field, action, timestamp: new Date().toISOString() };
    // Once removed, its events would never reach the page's audit listener.
    if (!this.isConnected)
      this.ownerDocument.dispatchEvent(new CustomEvent('hx-phi-access', { detail, bubbles: true }));
    this.emit('hx-phi-access', detail);
  }

  #reveal(): void {
    const listening = new AbortController();
    const on = (target: EventTarget, type: string, listener: () => unknown) =>
      target.addEventListener(type, listener, { signal: listening.signal });
    const hide = () => this.#hide('auto-hide');
    let used = Date.now();
    const due = () => (this.autoHideDelay > 0 ? used + this.autoHideDelay * 1000 : Infinity);
    for (const type of ['pointermove', 'keydown'])
      on(this, type, () => (Date.now() < due() ? (used = Date.now()) : hide()));
    const view = windowOf(this);
    on(view.document, 'visibilitychange', () => view.document.hidden && hide());
    on(view, 'beforeprint', hide);
    on(view, 'pagehide', hide);
    on(view.document, 'copy', () => this.#onCopy());
    const cancel = alarm(due, hide);
    this.#stopWatching = () => {
      listening.abort();
      cancel();
    };
    this.revealed = { fieldId: this.fieldId || this.id, fieldType: this.fieldType };
    this.#report('reveal');
  }

  #hide(action: 'hide' | 'auto-hide'): void {
    const field = this.revealed;
    if (!field) return;
    this.#stopWatching?.();
    this.revealed = undefined;
    this.#report(action, field);
  }

  #onCopy(): void {
    const field = this.revealed;
    if (!this.ownerDocument.getSelection()?.toString().includes(this.#data.trim())) return;
    this.#report('copy');
    if (this.clipboardTimeout <= 0) return;
    const due = Date.now() + this.clipboardTimeout;
    const clear = async () => {
      try {
        await windowOf(this).navigator.clipboard.writeText('');
        this.#report('clipboard-clear', field);
      } catch {
        this.#report('clipboard-clear-failed', field);
      }
    };
    const cancel = alarm(
      () => due,
      () => void clear(),
    );
    // What is copied next has replaced it, and is not ours to empty.
    for (const type of ['copy', 'cut'])
      this.ownerDocument.addEventListener(type, cancel, { once: true, capture: true });
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (this.disabled || changed.has('fieldId') || changed.has('fieldType'))
      this.#hide('auto-hide');
  }

  protected override render() {
    const { revealed, fieldType } = this;
    const label = this.label || this.#t(`phiField.${fieldType}`);
    const tail = tailOf(this.#data, fieldType);
    const spoken = this.#t(tail ? 'phiField.endsIn' : 'phiField.hidden', {
      label,
      last: tail.split('').join(' '),
    });
    const hide = () => {
      this.#hide('hide');
      announce(this, this.#t('phiField.hidden', { label }));
    };
    const toggle = glyphButton({
      part: 'toggle',
      label: this.#t(revealed ? 'phiField.hide' : 'phiField.show', { label }),
      icon: revealed ? eyeOff : eye,
      disabled: this.disabled || !this.#data,
      onClick: () => (revealed ? hide() : this.#reveal()),
    });
    const masked = html`<span aria-hidden="true">${dots[fieldType]}${tail}</span>`;
    // The live region is there before the value. `announce()` would keep a copy after masking.
    return html`<span part="value" class="value ${revealed ? 'revealed' : ''}"
        ><span aria-live="polite"
          >${revealed ? html`<bdi translate="no">${this.#data}</bdi>` : ''}</span
        >${
          revealed
            ? ''
            : this.#data &&
              html`<bdo dir="ltr" translate="no">${masked}</bdo
                ><span class="visually-hidden">${spoken}</span>`
        }</span
      >${toggle}`;
  }
}
