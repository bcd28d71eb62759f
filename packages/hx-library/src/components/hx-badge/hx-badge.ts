import { toneTokens } from '@helixui/tokens/sheets';
import { html, nothing } from 'lit';
import { HelixElement } from '../../core/element.js';
import { property } from '../../core/property.js';
import { sizes, type Size } from '../../core/sizes.js';
import { watchSlots } from '../../core/slots.js';
import { followLanguage } from '../../i18n/language.js';
import { localize } from '../../i18n/messages.js';
import { baseStyles } from '../../styles/base.js';
import { chipStyles } from '../../styles/chip.js';
import { glyphStyles } from '../../styles/glyph.js';
import { toneStyles } from '../../styles/tone.js';
import { removeButton } from '../../templates/remove-button.js';
import { messages } from './hx-badge.messages.js';
import { styles } from './hx-badge.styles.js';

const variants = [
  'primary',
  'secondary',
  'success',
  'warning',
  'error',
  'neutral',
  'info',
] as const;
export type BadgeVariant = (typeof variants)[number];

/**
 * Use it for a status in a word or two, or for a count. With no text and no count, `dot-label` or
 * `pulse` makes it a dot.
 *
 * @tag hx-badge
 * @summary A small label or count.
 * @slot - The text.
 * @slot prefix - An icon before the text.
 * @csspart badge - The outer element.
 * @csspart remove-button - The remove button.
 * @cssprop --hx-badge-bg - The background.
 * @cssprop --hx-badge-color - The text colour.
 * @fires {CustomEvent<null>} hx-remove - The user asked to remove it. The page does the removing.
 */
export class HelixBadge extends HelixElement {
  static override styles = [baseStyles, toneStyles, glyphStyles, chipStyles, styles];
  static override tokens = [toneTokens];

  /** The tone. The text must say the same, as not everyone sees colour. */
  @property({ oneOf: variants }) variant!: BadgeVariant;

  /** The text size. */
  @property({ attribute: 'hx-size', oneOf: sizes }) size!: Size;

  /** Rounds the ends. */
  @property({ type: Boolean }) pill!: boolean;

  /** Beats a few times to draw the eye. */
  @property({ type: Boolean }) pulse!: boolean;

  /** Shows a remove button. */
  @property({ type: Boolean }) removable!: boolean;

  /** A number, shown before the text. */
  @property({ type: Number }) count?: number;

  /** The highest count shown in full. One above it reads `99+`. */
  @property({ type: Number, default: 99 }) max!: number;

  /** What a dot stands for. */
  @property({ attribute: 'dot-label' }) dotLabel!: string;

  /** The remove button's name, in place of the translated word and the badge's text. */
  @property({ attribute: 'remove-label' }) removeLabel!: string;

  readonly #t = localize(this, messages);
  readonly #language = followLanguage(this);
  readonly #hasSlot = watchSlots(this);

  get #countText(): string {
    const { count, max } = this;
    if (count === undefined) return '';
    return count > max ? this.#t('badge.over', { max }) : count.toLocaleString(this.#language());
  }

  protected override render() {
    const { pill, pulse, dotLabel, removeLabel, removable } = this;
    const count = this.#countText;
    const dot = (pulse || !!dotLabel) && !count && !removable && !this.#hasSlot('', 'prefix');
    const flags = `${pill ? 'pill' : ''} ${pulse ? 'pulse' : ''} ${dot ? 'dot' : ''}`;
    return html`<span
      part="badge"
      class="chip ${this.variant} ${this.size} ${flags}"
      role=${dot && dotLabel ? 'img' : nothing}
      aria-label=${(dot && dotLabel) || nothing}
      ><slot name="prefix"></slot
      ><span id="text"
        ><span class="isolate"><bdi>${count}</bdi> <slot></slot></span></span
      >${
        removable
          ? removeButton({
              label: removeLabel || this.#t('badge.remove'),
              whole: !!removeLabel,
              onClick: () => this.emit('hx-remove'),
            })
          : nothing
      }</span
    >`;
  }
}
