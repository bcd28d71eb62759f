import chevron from '@helixui/icons/glyphs/chevron-down';
import { html } from 'lit';
import { HelixMenuButton } from '../../bases/menu-button.js';
import { property } from '../../core/property.js';
import { sizes, type Size } from '../../core/sizes.js';
import { watchSlots } from '../../core/slots.js';
import { localize } from '../../i18n/messages.js';
import { buttonStyles } from '../../styles/button.js';
import { glyphStyles } from '../../styles/glyph.js';
import { menuButtonStyles } from '../../styles/menu-button.js';
import { sizeStyles } from '../../styles/size.js';
import { glyph } from '../../templates/glyph.js';
import { messages } from './hx-split-button.messages.js';
import { styles } from './hx-split-button.styles.js';

const variants = ['primary', 'secondary', 'tertiary', 'danger', 'ghost', 'outline'] as const;

/**
 * Use it where one action is the usual one and a few others are kinds of it, such as Save and Save
 * as draft. It takes the custom properties of `hx-button`.
 *
 * @tag hx-split-button
 * @summary A button with a menu of related actions beside it.
 * @slot - The main button's label.
 * @slot menu - The `hx-menu-item` elements.
 * @csspart button - The main button.
 * @csspart trigger - The button that opens the menu.
 * @csspart menu - Another name for `panel`.
 * @fires {CustomEvent<{originalEvent: MouseEvent}>} hx-click - The main button was activated.
 */
export class HelixSplitButton extends HelixMenuButton {
  static override styles = [menuButtonStyles, sizeStyles, glyphStyles, buttonStyles, styles];

  /** How much it stands out. */
  @property({ oneOf: variants }) variant!: (typeof variants)[number];

  /** The height and text size. */
  @property({ attribute: 'hx-size', oneOf: sizes }) size!: Size;

  /** The main button's label, while the default slot is empty. */
  @property() label!: string;

  /** The name of the button that opens the menu, in place of the translated one. */
  @property({ attribute: 'trigger-label' }) triggerLabel!: string;

  /** The menu's name. Without one it takes its button's. */
  @property({ attribute: 'menu-label' }) menuLabel!: string;

  readonly #t = localize(this, messages);
  readonly #hasSlot = watchSlots(this);

  /** Moves focus to the main button. */
  override focus(options?: FocusOptions): void {
    this.shadowRoot?.querySelector('button')?.focus(options);
  }

  #onClick(originalEvent: MouseEvent): void {
    this.hide();
    this.emit('hx-click', { originalEvent });
  }

  protected override render() {
    const classes = `button ${this.variant} ${this.size}`;
    const triggerLabel = this.triggerLabel || this.#t('splitButton.more');
    return html`<button
        id="main"
        part="button"
        class=${classes}
        ?disabled=${this.disabled}
        @click=${this.#onClick}
      >
        <span
          ><span class="isolate">${this.#hasSlot('') ? '' : this.label}<slot></slot></span
        ></span>
      </button>
      <button
        id="opener"
        part="trigger"
        class=${classes}
        aria-label=${triggerLabel}
        aria-haspopup="menu"
        aria-expanded=${this.expanded}
        ?disabled=${this.disabled}
        @click=${this.onOpener}
        @keydown=${this.onOpener}
      >
        ${glyph(chevron)}
      </button>
      ${this.renderMenu(this.menuLabel || triggerLabel, html`<slot name="menu"></slot>`)}`;
  }
}
