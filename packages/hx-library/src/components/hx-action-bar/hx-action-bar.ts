import { html } from 'lit';
import { ToolbarController } from '../../controllers/toolbar.js';
import { HelixElement } from '../../core/element.js';
import { property } from '../../core/property.js';
import { sizes, type Size } from '../../core/sizes.js';
import { watchSlots } from '../../core/slots.js';
import { localize } from '../../i18n/messages.js';
import { baseStyles } from '../../styles/base.js';
import { messages } from './hx-action-bar.messages.js';
import { styles } from './hx-action-bar.styles.js';

const variants = ['default', 'outlined', 'filled'] as const;
const positions = ['top', 'bottom', 'sticky'] as const;

/**
 * Use it for three or more actions on one subject. Its buttons are one tab stop, with the arrow keys
 * between them, and they wrap where there is no room.
 *
 * @tag hx-action-bar
 * @summary A toolbar of actions.
 * @slot start - The actions at the start.
 * @slot - The actions in the middle.
 * @slot end - The actions at the end.
 * @slot overflow - `hx-menu-item` elements, which go behind a button with three dots.
 * @csspart bar - The toolbar.
 * @csspart start - The group at the start.
 * @csspart center - The group in the middle.
 * @csspart end - The group at the end.
 * @csspart overflow - The `hx-overflow-menu`.
 * @csspart base - Another name for `bar`.
 */
export class HelixActionBar extends HelixElement {
  static override styles = [baseStyles, styles];

  /** The spacing, and the size of the overflow button. */
  @property({ attribute: 'hx-size', oneOf: sizes }) size!: Size;

  /** Whether it has a frame or a ground. */
  @property({ oneOf: variants }) variant!: (typeof variants)[number];

  /** `top` scrolls with the page; `sticky` keeps to the top of the screen and `bottom` to its foot. */
  @property({ oneOf: positions, reflect: true }) position!: (typeof positions)[number];

  /** The accessible name, in place of the translated one. */
  @property() label!: string;

  readonly #t = localize(this, messages);
  readonly #hasSlot = watchSlots(this);
  readonly #toolbar = new ToolbarController(this);

  protected override render() {
    return html`<div
      part="bar base"
      class="bar ${this.variant} ${this.size}"
      role="toolbar"
      aria-label=${this.label || (this.getAttribute('aria-label') ?? this.#t('actionBar.label'))}
      @keydown=${this.#toolbar}
      @focusin=${this.#toolbar}
    >
      <div part="start" ?hidden=${!this.#hasSlot('start')}><slot name="start"></slot></div>
      <div part="center" class="center" ?hidden=${!this.#hasSlot('')}><slot></slot></div>
      <div part="end" class="end" ?hidden=${!this.#hasSlot('end', 'overflow')}>
        <slot name="end"></slot>
        <hx-overflow-menu part="overflow" size=${this.size} ?hidden=${!this.#hasSlot('overflow')}>
          <slot name="overflow"></slot>
        </hx-overflow-menu>
      </div>
    </div>`;
  }
}
