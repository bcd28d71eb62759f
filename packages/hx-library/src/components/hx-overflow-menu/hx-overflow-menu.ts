import vertical from '@helixui/icons/glyphs/ellipsis-vertical';
import { css, html } from 'lit';
import { HelixMenuButton } from '../../bases/menu-button.js';
import { property } from '../../core/property.js';
import { sizes, type Size } from '../../core/sizes.js';
import { localize } from '../../i18n/messages.js';
import { glyphStyles } from '../../styles/glyph.js';
import { menuButtonStyles } from '../../styles/menu-button.js';
import { sizeStyles } from '../../styles/size.js';
import { glyph } from '../../templates/glyph.js';
import { messages } from './hx-overflow-menu.messages.js';

const icons = ['vertical', 'horizontal'] as const;

/**
 * Use it for the less common commands of a row or a card. Where a page has several, give each a
 * `label` that says what it acts on.
 *
 * @tag hx-overflow-menu
 * @summary A menu behind a button with three dots.
 * @slot - The `hx-menu-item` elements, or buttons and links with `role="menuitem"`.
 * @csspart button - The button.
 * @csspart trigger - Another name for `button`.
 * @csspart menu - Another name for `panel`.
 */
export class HelixOverflowMenu extends HelixMenuButton {
  static override styles = [
    menuButtonStyles,
    sizeStyles,
    glyphStyles,
    css`
      :host {
        display: inline-flex;
        vertical-align: middle;
      }
      .horizontal .glyph {
        rotate: 90deg;
      }
      :disabled {
        opacity: var(--hx-opacity-disabled);
      }
    `,
  ];

  /** The button's size. */
  @property({ attribute: 'hx-size', oneOf: sizes }) size!: Size;

  /** Which way the dots run. */
  @property({ oneOf: icons }) icon!: (typeof icons)[number];

  /** The name of the button and its menu, in place of the translated one. */
  @property() label!: string;

  readonly #t = localize(this, messages);

  /** Moves focus to the button. */
  override focus(options?: FocusOptions): void {
    this.opener?.focus(options);
  }

  protected override render() {
    const label = this.label || this.#t('overflowMenu.label');
    return html`<button
        id="opener"
        part="button trigger"
        class="glyph-button ${this.size} ${this.icon}"
        aria-label=${label}
        aria-haspopup="menu"
        aria-expanded=${this.expanded}
        ?disabled=${this.disabled}
        @click=${this.onOpener}
        @keydown=${this.onOpener}
      >
        ${glyph(vertical)}
      </button>
      ${this.renderMenu(label, html`<slot></slot>`)}`;
  }
}
