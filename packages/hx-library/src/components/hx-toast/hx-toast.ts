import { extendedTokens, toneTokens } from '@helixui/tokens/sheets';
import { html, nothing, type PropertyValues } from 'lit';
import { guardDoubleClick } from '../../controllers/double-click.js';
import { listenToWindow } from '../../controllers/window-events.js';
import { flatContains, textOf } from '../../core/dom.js';
import { HelixElement } from '../../core/element.js';
import { property, state } from '../../core/property.js';
import { watchSlots } from '../../core/slots.js';
import { localize } from '../../i18n/messages.js';
import { announce } from '../../page/announce.js';
import { focusedElement } from '../../page/focused.js';
import { noticeStyles } from '../../styles/notice.js';
import { closeButton } from '../../templates/glyph-button.js';
import { glyph } from '../../templates/glyph.js';
import { toneGlyphs, toneRole } from '../../templates/tone.js';
import { messages as toneNames } from '../../templates/tone.messages.js';
import { countDown } from './count-down.js';
import { messages } from './hx-toast.messages.js';
import { toastStyles } from './hx-toast.styles.js';
import { standInDuringModals } from './stand-in.js';

const variants = ['default', 'success', 'warning', 'danger', 'info'] as const;
export type ToastVariant = (typeof variants)[number];

const english = { ...toneNames, ...messages };
const defaultDuration = 6000;

/**
 * Use it to confirm that something was done, most simply by calling `toast()`. What must be read or
 * acted on belongs in `hx-alert` or `hx-dialog`. It is announced once, and its time stops while it
 * is hovered or focused and while the tab is hidden.
 *
 * @tag hx-toast
 * @summary A brief message that goes by itself.
 * @slot - The message.
 * @slot icon - An icon in place of the variant's own.
 * @slot action - A button or a link, such as Undo.
 * @csspart toast - The outer element.
 * @csspart icon - The icon's wrapper.
 * @csspart close-button - The close button.
 * @csspart base - Another name for `toast`.
 * @csspart action - The `action` slot.
 * @csspart message - The message.
 * @cssprop --hx-toast-bg - The ground.
 * @cssprop --hx-toast-color - The text colour.
 * @fires {CustomEvent<null>} hx-show - It appeared, which in a full stack is some time after it was opened.
 * @fires {CustomEvent<null>} hx-hide - It closed.
 * @fires {CustomEvent<null>} hx-after-hide - It has gone, and may be removed.
 */
export class HelixToast extends HelixElement {
  static override styles = [noticeStyles, toastStyles];
  static override tokens = [toneTokens, extendedTokens];

  /** What kind of news it is. `warning` and `danger` interrupt a screen reader. */
  @property({ oneOf: variants }) variant!: ToastVariant;

  /**
   * How long it shows, in milliseconds; 0 is until it is closed. Unset, that is 6000, but a
   * `danger` toast or one with an action stays.
   */
  @property({ type: Number }) duration?: number | undefined;

  /** Shows a close button, which a toast that stays has anyway. */
  @property({ type: Boolean }) closable!: boolean;

  /** Whether it is showing, or waiting for room in its stack. */
  @property({ type: Boolean, reflect: true }) open!: boolean;

  /** The close button's name, in place of the translated one. */
  @property({ attribute: 'close-label' }) closeLabel!: string;

  /**
   * Whether its stack has room for it.
   * @internal
   */
  @state() admitted?: boolean;

  /**
   * The toast that this one stands in for inside a modal.
   * @internal
   */
  original?: HelixToast;

  readonly #t = localize(this, english);
  readonly #hasSlot = watchSlots(this);
  readonly #standIn = standInDuringModals(this, () => this.#showing && !this.original);
  readonly #timer = countDown(() => this.hide());
  #shown = false;
  #hovered = false;
  #cameFrom: HTMLElement | undefined;

  constructor() {
    super();
    guardDoubleClick(this);
    listenToWindow(this, ['visibilitychange'], this.#refresh);
  }

  /** Opens it, or starts its time again. */
  show(): void {
    this.open = true;
    this.#timer.reset();
    this.requestUpdate();
  }

  /** Closes it. */
  hide(): void {
    this.open = false;
    this.original?.hide();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#timer.run(0);
  }

  get #showing(): boolean {
    const stacked = this.parentElement?.localName === 'hx-toast-stack';
    return this.open && (!stacked || !!this.admitted);
  }

  get #tone() {
    const { variant } = this;
    return variant === 'default' ? undefined : variant === 'danger' ? 'error' : variant;
  }

  get #duration(): number {
    const stays = this.variant === 'danger' || this.#hasSlot('action');
    return Math.max(0, this.duration ?? (stays ? 0 : defaultDuration));
  }

  get #inUse(): boolean {
    return this.#hovered || flatContains(this, focusedElement(this));
  }

  readonly #refresh = () => (this.original ?? this).requestUpdate();

  #onPointer({ type }: PointerEvent): void {
    this.#hovered = type === 'pointerenter';
    this.#refresh();
  }

  #onFocusIn({ relatedTarget }: FocusEvent): void {
    const from = relatedTarget as HTMLElement | null;
    const inside = this.contains(from) || this.renderRoot.contains(from);
    if (from && !inside && !from.matches('.guard')) this.#cameFrom = from;
    this.#refresh();
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    this.hide();
  }

  #announce(): void {
    const tone = this.#tone;
    const text = textOf(...this.childNodes);
    announce(
      this,
      tone ? `${this.#t(`tone.${tone}`)}: ${text}` : text,
      toneRole(tone ?? 'info') === 'alert',
    );
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has('duration')) this.#timer.reset();
    if (this.#shown && !this.open && flatContains(this, focusedElement(this)))
      this.#cameFrom?.focus();
  }

  protected override updated(): void {
    if (this.original || !this.isConnected) return;
    const showing = this.#showing;
    const standIn = this.#standIn();
    // What goes from under the pointer is not always told that it has left.
    this.#hovered &&= showing && !standIn;
    const held = this.ownerDocument.hidden || (standIn ?? this).#inUse;
    this.#timer.run(showing && !held ? this.#duration : 0);
    this.renderRoot.querySelector('div')?.classList.toggle('replaced', !!standIn);
    if (showing === this.#shown) return;
    this.#shown = showing;
    if (showing) this.#announce();
    else this.#timer.reset();
    this.emitLocal(showing ? 'hx-show' : 'hx-hide');
    if (!showing) this.emitLocal('hx-after-hide');
  }

  protected override render() {
    const tone = this.#tone;
    const closable = this.closable || !this.#duration;
    return html`<div
      part="toast base"
      class="notice ${tone ?? ''}"
      ?hidden=${!this.#showing}
      @pointerenter=${this.#onPointer}
      @pointerleave=${this.#onPointer}
      @focusin=${this.#onFocusIn}
      @focusout=${this.#refresh}
      @keydown=${this.#onKeyDown}
    >
      <slot name="icon" part="icon" class="icon" ?hidden=${!tone && !this.#hasSlot('icon')}
        >${tone ? glyph(toneGlyphs[tone]) : nothing}</slot
      >
      <div class="content">
        <slot part="message" class="isolate"></slot
        ><slot part="action" name="action" class="actions"></slot>
      </div>
      ${closable ? closeButton(this.closeLabel || this.#t('toast.close'), () => this.hide()) : nothing}
    </div>`;
  }
}
