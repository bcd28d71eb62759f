import { html, nothing, type PropertyValues } from 'lit';
import { HelixFormAssociated } from '../../bases/form-associated.js';
import { isTag, setState } from '../../core/dom.js';
import { afterDispatch } from '../../core/events.js';
import { property, unset } from '../../core/property.js';
import { sizes, type Size } from '../../core/sizes.js';
import { affixStyles } from '../../styles/affix.js';
import { baseStyles } from '../../styles/base.js';
import { buttonStyles } from '../../styles/button.js';
import { sizeStyles } from '../../styles/size.js';
import { styles } from './hx-toggle-button.styles.js';

const variants = ['secondary', 'primary', 'tertiary', 'ghost', 'outline'] as const;
export type ToggleButtonVariant = (typeof variants)[number];

/**
 * Use it for a setting that takes effect at once, such as a filter. Keep its label the same in both
 * states. In a form it posts as a checkbox does.
 *
 * @tag hx-toggle-button
 * @summary A button that stays pressed until it is pressed again.
 * @slot - The label.
 * @slot prefix - An icon before the label.
 * @slot suffix - An icon after the label.
 * @csspart button - The native `button`.
 * @csspart label - The label's wrapper.
 * @csspart prefix - The `prefix` slot.
 * @csspart suffix - The `suffix` slot.
 * @cssprop --hx-button-bg - The background.
 * @cssprop --hx-button-hover-bg - The background when hovered or pressed.
 * @cssprop --hx-button-color - The text colour.
 * @cssprop --hx-button-border-color - The border colour.
 * @cssprop --hx-button-border-radius - The corner radius.
 * @cssprop --hx-toggle-button-pressed-bg - The ground while it is pressed.
 * @cssprop --hx-toggle-button-pressed-color - The text colour while it is pressed.
 * @cssstate pressed - It is pressed.
 * @fires {CustomEvent<{pressed: boolean}>} hx-toggle - The user pressed or released it.
 */
export class HelixToggleButton extends HelixFormAssociated {
  static override styles = [baseStyles, sizeStyles, affixStyles, buttonStyles, styles];
  static override immediate = true;

  /** Whether it is pressed at first and after a reset. */
  @property({ attribute: 'pressed', type: Boolean, reflect: true }) defaultPressed!: boolean;

  /** Whether it is pressed. */
  @property({ attribute: false, type: Boolean, follows: 'defaultPressed' }) pressed!: boolean;

  /** How much the button stands out while it isn't pressed. */
  @property({ oneOf: variants }) variant!: ToggleButtonVariant;

  /** The height and text size. */
  @property({ attribute: 'hx-size', oneOf: sizes }) size!: Size;

  /** What is posted while it is pressed. */
  @property({ default: 'on', reflect: true }) value!: string;

  /** The name that is read out, for a button that shows only an icon. */
  @property() label!: string;

  /** Always `checkbox`, which form serialisers look for. */
  get type(): string {
    return 'checkbox';
  }

  /** The same as `pressed`, for form serialisers. */
  get checked(): boolean {
    return this.pressed;
  }

  /** @internal */
  formResetCallback(): void {
    unset(this, 'pressed');
  }

  /** @internal */
  formStateRestoreCallback(state: unknown): void {
    this.pressed = state === 'true';
  }

  protected override takeOver(fallback: Element): void {
    const twin = isTag(fallback, 'input') ? fallback : fallback.querySelector('input');
    if (twin && twin.checked !== twin.defaultChecked) this.pressed = twin.checked;
    super.takeOver(fallback);
  }

  #onClick(event: MouseEvent): void {
    afterDispatch(event, () => {
      this.pressed = !this.pressed;
      this.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true }));
      this.dispatchEvent(new Event('change', { bubbles: true }));
      this.emit('hx-toggle', { pressed: this.pressed });
    });
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    this.internals.setFormValue(this.pressed ? this.value : null, String(this.pressed));
    setState(this.internals, 'pressed', this.pressed);
  }

  protected override render() {
    return html`<button
      id="control"
      part="button"
      class="button ${this.variant} ${this.size}"
      aria-pressed=${this.pressed}
      aria-label=${this.label || nothing}
      ?disabled=${this.isDisabled}
      @click=${this.#onClick}
    >
      <slot part="prefix" name="prefix"></slot
      ><span part="label"><slot class="isolate"></slot></span
      ><slot part="suffix" name="suffix"></slot>
    </button>`;
  }
}
