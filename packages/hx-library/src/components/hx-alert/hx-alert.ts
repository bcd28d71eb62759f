import { toneTokens } from '@helixui/tokens/sheets';
import { html, nothing } from 'lit';
import { guardDoubleClick } from '../../controllers/double-click.js';
import { HelixElement } from '../../core/element.js';
import { property } from '../../core/property.js';
import { warn } from '../../core/warn.js';
import { localize } from '../../i18n/messages.js';
import { noticeStyles } from '../../styles/notice.js';
import { visuallyHiddenStyles } from '../../styles/visually-hidden.js';
import { closeButton } from '../../templates/glyph-button.js';
import { glyph } from '../../templates/glyph.js';
import { toneGlyphs, toneRole, tones, type Tone } from '../../templates/tone.js';
import { messages as toneNames } from '../../templates/tone.messages.js';
import { messages } from './hx-alert.messages.js';
import { styles } from './hx-alert.styles.js';

const english = { ...toneNames, ...messages };

/**
 * Use it for a message about the content beside it. A warning or an error interrupts a screen
 * reader when it appears; the other tones wait their turn.
 *
 * @tag hx-alert
 * @summary A message in the flow of the page.
 * @slot - The message.
 * @slot title - The heading, in place of the `heading` attribute.
 * @slot icon - An icon in place of the tone's own.
 * @slot actions - Buttons or links under the message.
 * @csspart alert - The outer element.
 * @csspart icon - The icon's wrapper.
 * @csspart title - The heading.
 * @csspart actions - The actions' row.
 * @csspart close-button - The button that dismisses it.
 * @csspart message - The message.
 * @cssprop --hx-alert-bg - The background.
 * @cssprop --hx-alert-border-color - The border colour.
 * @cssprop --hx-alert-color - The text colour.
 * @fires {CustomEvent<{reason: 'user'}>} hx-close - The user dismissed it. Cancel the event to keep it.
 * @fires {CustomEvent<null>} hx-after-close - It has gone, after being dismissed.
 */
export class HelixAlert extends HelixElement {
  static override styles = [noticeStyles, visuallyHiddenStyles, styles];
  static override tokens = [toneTokens];

  /** What kind of news it is. */
  @property({ oneOf: tones }) variant!: Tone;

  /** Whether it is showing. */
  @property({ type: Boolean, default: true, reflect: true }) open!: boolean;

  /** Whether the icon is drawn. */
  @property({ attribute: 'show-icon', type: Boolean, default: true }) showIcon!: boolean;

  /** Shows a button that dismisses it. */
  @property({ type: Boolean }) dismissible!: boolean;

  /** Draws a heavy line down its leading edge. */
  @property({ type: Boolean }) accent!: boolean;

  /** A short heading. */
  @property() heading!: string;

  /** The close button's name, in place of the translated one. */
  @property({ attribute: 'label-close' }) labelClose!: string;

  /** What a screen reader says first, in place of the translated name of the tone. */
  @property({ attribute: 'severity-label' }) severityLabel!: string;

  /** A selector for the element that takes focus once it is dismissed. */
  @property({ attribute: 'return-focus-to' }) returnFocusTo!: string;

  readonly #t = localize(this, english);
  readonly #internals = this.attachInternals();

  constructor() {
    super();
    guardDoubleClick(this);
  }

  async #dismiss(): Promise<void> {
    if (!this.emitLocal('hx-close', { reason: 'user' }, { cancelable: true })) return;
    this.open = false;
    if (this.returnFocusTo) this.#returnFocus(`:is(${this.returnFocusTo})`);
    await this.updateComplete;
    this.emitLocal('hx-after-close');
  }

  #returnFocus(selector: string): void {
    const root = this.getRootNode() as ParentNode;
    const target = root.querySelector(selector) ?? this.ownerDocument.querySelector(selector);
    if (target) (target as HTMLElement).focus();
    else warn(this, `return-focus-to matches nothing: ${this.returnFocusTo}`);
  }

  protected override updated(): void {
    this.#internals.role = toneRole(this.variant);
  }

  /** The title is a span, as Orca reads a slot drawn as a block twice. Hidden spaces part the words. */
  protected override render() {
    const { variant } = this;
    return html`<div
      part="alert"
      class="notice ${variant} ${this.accent ? 'accent' : ''}"
      ?hidden=${!this.open}
    >
      <slot name="icon" part="icon" class="icon" ?hidden=${!this.showIcon}
        >${glyph(toneGlyphs[variant])}</slot
      >
      <div class="content">
        <span class="visually-hidden"
          >${this.severityLabel || this.#t(`tone.${variant}`)}:&nbsp;</span
        >
        <span part="title" class="title"
          ><slot name="title"><bdi>${this.heading}</bdi></slot></span
        >
        <span class="visually-hidden">&nbsp;</span><slot part="message" class="isolate"></slot>
        <slot name="actions" part="actions" class="actions"></slot>
      </div>
      ${
        this.dismissible
          ? closeButton(this.labelClose || this.#t('alert.close'), () => this.#dismiss())
          : nothing
      }
    </div>`;
  }
}
