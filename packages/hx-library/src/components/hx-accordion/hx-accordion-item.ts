import chevron from '@helixui/icons/glyphs/chevron-down';
import { html, type PropertyValues } from 'lit';
import { HelixControl } from '../../bases/control.js';
import { followFragment } from '../../controllers/fragment.js';
import { logicalKey } from '../../controllers/navigation.js';
import { holdBox } from '../../controllers/page-styles.js';
import { property } from '../../core/property.js';
import { isQuietCheck } from '../../fields/error-timing.js';
import { revealEvent } from '../../page/reveal.js';
import { clamp } from '../../parsing/clamp.js';
import { baseStyles } from '../../styles/base.js';
import { glyphStyles } from '../../styles/glyph.js';
import { rowStyles } from '../../styles/row.js';
import { glyph } from '../../templates/glyph.js';
import { itemStyles } from './hx-accordion.styles.js';

/**
 * Put it in `hx-accordion`, or use it alone. It opens when the browser's find-in-page matches its
 * content, and when a submitted form finds an invalid field in it.
 *
 * @tag hx-accordion-item
 * @summary A heading that shows and hides a section.
 * @slot trigger - The heading's text.
 * @slot actions - Buttons beside the heading.
 * @slot - The content.
 * @csspart trigger - The native button.
 * @csspart content - The content's wrapper.
 * @csspart item - The row that holds the trigger and the actions.
 * @csspart icon - The chevron.
 * @cssprop --hx-accordion-border-color - The rule under it.
 * @fires {CustomEvent<null>} hx-open - It opened.
 * @fires {CustomEvent<null>} hx-close - It closed.
 * @fires {CustomEvent<{expanded: boolean, itemId: string}>} hx-expand - It opened. `itemId` is its `id`.
 * @fires {CustomEvent<{expanded: boolean, itemId: string}>} hx-collapse - It closed. `itemId` is its `id`.
 */
export class HelixAccordionItem extends HelixControl {
  static override styles = [baseStyles, glyphStyles, rowStyles, itemStyles];
  static override immediate = true;
  /** A click on the content must not send focus to the heading. */
  static override shadowRootOptions: ShadowRootInit = { mode: 'open' };

  /** Whether the content is showing. */
  @property({ type: Boolean, reflect: true }) expanded!: boolean;

  /** Whether the user can't open or close it. */
  @property({ type: Boolean, reflect: true }) disabled!: boolean;

  /** The heading's level, from 1 to 6. */
  @property({ type: Number, default: 3 }) level!: number;

  #reported: boolean | undefined;

  constructor() {
    super();
    holdBox(this, itemStyles);
    this.addEventListener('invalid', () => isQuietCheck() || this.#reveal(), true);
    followFragment(this);
    this.addEventListener(revealEvent, () => this.#reveal());
  }

  /** A hidden field can't take focus, so the submit would fail with no explanation. */
  #reveal(): void {
    this.expanded = true;
    // WebKit asks whether the field is drawn without bringing its layout up to date.
    this.getBoundingClientRect();
  }

  /** The content is in a `details` because the browser opens that by itself to show a match. */
  #onToggle({ target }: Event): void {
    this.expanded = (target as HTMLDetailsElement).open;
  }

  /** Down is also how a screen reader reads on, so it must not jump over open content. */
  #onKeyDown(event: KeyboardEvent): void {
    if (!this.expanded || logicalKey(event) !== 'ArrowDown' || event.defaultPrevented) return;
    event.preventDefault();
    const content = this.renderRoot.querySelector('.content') as HTMLElement;
    content.tabIndex = -1;
    content.addEventListener('blur', () => content.removeAttribute('tabindex'), { once: true });
    content.focus();
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    const { expanded } = this;
    const toggled = this.#reported === !expanded;
    this.#reported = expanded;
    if (!toggled) return;
    this.emitLocal(expanded ? 'hx-open' : 'hx-close');
    this.emitLocal(expanded ? 'hx-expand' : 'hx-collapse', { expanded, itemId: this.id });
  }

  protected override render() {
    return html`<div part="item" class="header">
        <div role="heading" aria-level=${clamp(Math.round(this.level), 1, 6)}>
          <button
            id="control"
            part="trigger"
            class="row ${this.disabled ? 'disabled' : ''}"
            aria-expanded=${this.expanded}
            aria-controls="content"
            ?disabled=${this.disabled}
            @keydown=${this.#onKeyDown}
            @click=${() => (this.expanded = !this.expanded)}
          >
            <span class="label"><slot name="trigger"></slot></span>${glyph(chevron, 'icon')}
          </button>
        </div>
        <slot name="actions"></slot>
      </div>
      <details
        id="content"
        aria-labelledby="control"
        ?open=${this.expanded}
        @toggle=${this.#onToggle}
      >
        <summary hidden></summary>
        <div part="content" class="content"><slot class="isolate"></slot></div>
      </details>`;
  }
}
