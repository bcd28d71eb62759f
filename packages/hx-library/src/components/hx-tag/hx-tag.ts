import { toneTokens } from '@helixui/tokens/sheets';
import { html, nothing } from 'lit';
import { guardDoubleClick } from '../../controllers/double-click.js';
import { HelixElement } from '../../core/element.js';
import { property } from '../../core/property.js';
import { sizes, type Size } from '../../core/sizes.js';
import { localize } from '../../i18n/messages.js';
import { baseStyles } from '../../styles/base.js';
import { chipStyles } from '../../styles/chip.js';
import { glyphStyles } from '../../styles/glyph.js';
import { toneStyles } from '../../styles/tone.js';
import { removeButton } from '../../templates/remove-button.js';
import { messages } from './hx-tag.messages.js';
import { styles } from './hx-tag.styles.js';

const variants = ['default', 'primary', 'success', 'warning', 'danger'] as const;

/**
 * Use it for a keyword, a category or a filter. For a status or a count, use `hx-badge`.
 *
 * @tag hx-tag
 * @summary A keyword, which users may be able to remove.
 * @slot - The text.
 * @slot prefix - An icon before the text.
 * @slot suffix - An icon or a count after the text.
 * @csspart tag - The outer element.
 * @csspart remove-button - The remove button.
 * @csspart base - Another name for `tag`.
 * @csspart prefix - The `prefix` slot.
 * @csspart suffix - The `suffix` slot.
 * @csspart label - The text.
 * @cssprop --hx-tag-border-color - The border colour.
 * @cssprop --hx-tag-bg - The ground.
 * @cssprop --hx-tag-color - The text colour.
 * @fires {CustomEvent<null>} hx-remove - The user asked to remove it. The page does the removing, and moves focus.
 */
export class HelixTag extends HelixElement {
  static override styles = [baseStyles, toneStyles, glyphStyles, chipStyles, styles];
  static override tokens = [toneTokens];
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', delegatesFocus: true };

  /** The tone. */
  @property({ oneOf: variants }) variant!: (typeof variants)[number];

  /** The text size. */
  @property({ attribute: 'hx-size', oneOf: sizes }) size!: Size;

  /** Rounds the ends. */
  @property({ type: Boolean }) pill!: boolean;

  /** Shows a remove button. */
  @property({ type: Boolean }) removable!: boolean;

  /** Dims it, and keeps it from being removed. */
  @property({ type: Boolean, reflect: true }) disabled!: boolean;

  readonly #t = localize(this, messages);

  constructor() {
    super();
    guardDoubleClick(this);
  }

  protected override render() {
    const { disabled } = this;
    const flags = (['pill', 'removable', 'disabled'] as const).filter((flag) => this[flag]);
    return html`<span
      part="tag base"
      class="chip ${this.variant} ${this.size} ${flags.join(' ')}"
      aria-disabled=${disabled || nothing}
      ><slot part="prefix" name="prefix"></slot
      ><span part="label" id="text"><slot class="isolate"></slot></span
      ><slot part="suffix" name="suffix"></slot>${
        this.removable
          ? removeButton({
              label: this.#t('tag.remove'),
              disabled,
              onClick: () => this.emit('hx-remove'),
            })
          : nothing
      }</span
    >`;
  }
}
