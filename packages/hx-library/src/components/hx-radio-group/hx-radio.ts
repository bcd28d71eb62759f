import { html, nothing } from 'lit';
import { HelixControl } from '../../bases/control.js';
import { containLabelClick } from '../../core/events.js';
import { setOwnState } from '../../core/dom.js';
import { property, state } from '../../core/property.js';
import type { Size } from '../../core/sizes.js';
import { watchSlots } from '../../core/slots.js';
import { baseStyles } from '../../styles/base.js';
import { choiceStyles } from '../../styles/choice.js';
import { sizeStyles } from '../../styles/size.js';
import { styles } from './hx-radio.styles.js';

/** What a radio is told by its group. */
export interface RadioPlace {
  position: number;
  count: number;
  tabStop: boolean;
  disabled: boolean;
  invalid: boolean;
  description: string;
  size: Size;
}

/**
 * Put it in an `hx-radio-group`, which posts the value.
 *
 * @tag hx-radio
 * @summary One option of a radio group.
 * @slot - The label, in place of the `label` attribute.
 * @csspart control - The native radio button.
 * @csspart label - The label.
 * @csspart radio - Another name for `control`.
 * @cssprop --hx-radio-checked-bg - The ground of the chosen button.
 * @cssstate checked - It is chosen.
 */
export class HelixRadio extends HelixControl<HTMLInputElement> {
  static override styles = [baseStyles, sizeStyles, choiceStyles, styles];
  static override immediate = true;

  /** What the group posts while this option is chosen. */
  @property({ default: 'on' }) value!: string;

  /** The visible label. */
  @property() label!: string;

  /** Whether the option can't be chosen. */
  @property({ type: Boolean, reflect: true }) disabled!: boolean;

  /** Whether it is chosen at first and after a reset, unless the group has a `value`. */
  @property({ attribute: 'checked', type: Boolean }) defaultChecked!: boolean;

  /** Whether it is chosen. */
  @property({ attribute: false, type: Boolean, follows: 'defaultChecked' }) checked!: boolean;

  /** @internal */
  @state() place?: RadioPlace;

  readonly #hasSlot = watchSlots(this);

  protected override firstUpdated(): void {
    // The user may have chosen a server-rendered radio before this script arrived.
    if (this.control.checked && !this.defaultChecked) this.checked = true;
  }

  protected override updated(changed: Map<PropertyKey, unknown>): void {
    super.updated(changed);
    setOwnState(this, 'checked', this.checked);
    if (changed.has('checked') || changed.has('defaultChecked'))
      this.control.checked = this.checked;
  }

  protected override render() {
    const { place } = this;
    const disabled = this.disabled || place?.disabled;
    return html`<label
        class="choice ${place?.size ?? 'md'} ${disabled ? 'disabled' : ''} ${place?.invalid ? 'invalid' : ''}"
        @click=${containLabelClick}
        ><input
          id="control"
          part="control radio"
          type="radio"
          tabindex=${place?.tabStop === false ? -1 : 0}
          aria-describedby="group"
          aria-posinset=${place?.position ?? nothing}
          aria-setsize=${place?.count ?? nothing}
          ?checked=${this.defaultChecked}
          ?disabled=${disabled} /><span part="label"
          ><span class="isolate"
            >${this.#hasSlot('') ? nothing : this.label}<slot></slot></span></span></label
      ><span id="group" hidden>${place?.description}</span>`;
  }
}
