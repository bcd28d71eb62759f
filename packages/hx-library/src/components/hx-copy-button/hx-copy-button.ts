import check from '@helixui/icons/glyphs/check';
import alert from '@helixui/icons/glyphs/circle-alert';
import copy from '@helixui/icons/glyphs/copy';
import { html, nothing } from 'lit';
import { HelixControl } from '../../bases/control.js';
import { windowOf } from '../../core/dom.js';
import { property, state } from '../../core/property.js';
import { sizes, type Size } from '../../core/sizes.js';
import { watchSlots } from '../../core/slots.js';
import { localize } from '../../i18n/messages.js';
import { announce } from '../../page/announce.js';
import { baseStyles } from '../../styles/base.js';
import { buttonStyles } from '../../styles/button.js';
import { glyphStyles } from '../../styles/glyph.js';
import { sizeStyles } from '../../styles/size.js';
import { glyph } from '../../templates/glyph.js';
import { writeClipboard } from './clipboard.js';
import { messages } from './hx-copy-button.messages.js';
import { styles } from './hx-copy-button.styles.js';

/**
 * Use it beside an identifier or a code that people would otherwise retype. It shows and says
 * whether the copy worked.
 *
 * @tag hx-copy-button
 * @summary Copies text to the clipboard.
 * @slot - A visible label, after the icon.
 * @slot copy-icon - The icon at rest.
 * @slot success-icon - The icon after a copy.
 * @csspart button - The native `button`.
 * @csspart icon - The icon's wrapper.
 * @csspart label - The visible label's wrapper.
 * @cssprop --hx-button-bg - The background.
 * @cssprop --hx-button-hover-bg - The background when hovered or pressed.
 * @cssprop --hx-button-color - The text colour.
 * @cssprop --hx-button-border-color - The border colour.
 * @cssprop --hx-button-border-radius - The corner radius.
 * @fires {CustomEvent<{value: string}>} hx-copy - The text is on the clipboard.
 * @fires {CustomEvent<{value: string, error: unknown}>} hx-copy-error - The browser refused to copy.
 */
export class HelixCopyButton extends HelixControl {
  static override styles = [baseStyles, sizeStyles, glyphStyles, buttonStyles, styles];

  /** The text to copy. */
  @property() value!: string;

  /** The name that is read out, such as "Copy record number". */
  @property() label!: string;

  /** How long the outcome shows, in milliseconds. */
  @property({ attribute: 'feedback-duration', type: Number, default: 2000 })
  feedbackDuration!: number;

  /** The height and text size. */
  @property({ attribute: 'hx-size', oneOf: sizes }) size!: Size;

  /** Whether the button is out of use. */
  @property({ type: Boolean, reflect: true }) disabled!: boolean;

  @state() private outcome?: 'copied' | 'failed' | undefined;

  readonly #t = localize(this, messages);
  readonly #hasSlot = watchSlots(this);
  #timer?: ReturnType<typeof setTimeout>;

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    clearTimeout(this.#timer);
    this.outcome = undefined;
  }

  async #copy(): Promise<void> {
    const { value } = this;
    try {
      await writeClipboard(windowOf(this), value);
      this.#report('copied');
      this.emit('hx-copy', { value });
    } catch (error) {
      this.#report('failed');
      this.emit('hx-copy-error', { value, error });
    }
  }

  #report(outcome: 'copied' | 'failed'): void {
    this.outcome = outcome;
    announce(this, this.#t(`copyButton.${outcome}`), outcome === 'failed');
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => (this.outcome = undefined), this.feedbackDuration);
  }

  protected override render() {
    const { outcome } = this;
    const iconOnly = !this.#hasSlot('');
    const name = this.label || (iconOnly ? this.#t('copyButton.label') : nothing);
    return html`<button
      id="control"
      part="button"
      class="button ${this.size} ${outcome} ${iconOnly ? 'icon-only' : ''}"
      aria-label=${name}
      ?disabled=${this.disabled}
      @click=${this.#copy}
    >
      <span
        part="icon"
        aria-hidden="true"
        title=${outcome ? this.#t(`copyButton.${outcome}`) : nothing}
        ><slot name="copy-icon" ?hidden=${!!outcome}>${glyph(copy)}</slot
        ><slot name="success-icon" ?hidden=${outcome !== 'copied'}>${glyph(check)}</slot
        >${outcome === 'failed' ? glyph(alert) : nothing}</span
      ><span part="label"><slot class="isolate"></slot></span>
    </button>`;
  }
}
