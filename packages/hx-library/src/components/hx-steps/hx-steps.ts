import { html } from 'lit';
import { ChildrenController, handDown } from '../../controllers/children.js';
import { HelixElement } from '../../core/element.js';
import { property } from '../../core/property.js';
import { sizes, type Size } from '../../core/sizes.js';
import { localize } from '../../i18n/messages.js';
import { baseStyles } from '../../styles/base.js';
import { HelixStep } from './hx-step.js';
import { messages } from './hx-steps.messages.js';
import { stepsStyles } from './hx-steps.styles.js';

const orientations = ['horizontal', 'vertical'] as const;

/**
 * Use it to show where someone is in a task of several steps. It only reports a click: the page
 * decides whether to go there, and sets each `status`. Where a row doesn't fit it is a column.
 *
 * @tag hx-steps
 * @summary The steps of a task, and how far it has come.
 * @slot - The `hx-step` elements.
 * @csspart list - The list.
 * @csspart base - Another name for `list`.
 * @cssprop --hx-steps-indicator-size - The diameter of each indicator.
 * @fires {CustomEvent<{step: HTMLElement, index: number}>} hx-step-click - The user chose a step that is not disabled.
 */
export class HelixSteps extends HelixElement {
  static override styles = [baseStyles, stepsStyles];

  /** Whether the steps are in a row or a column. */
  @property({ oneOf: orientations, reflect: true }) orientation!: (typeof orientations)[number];

  /** The size of the markers and text. */
  @property({ attribute: 'hx-size', oneOf: sizes }) size!: Size;

  /** The list's accessible name, in place of the translated one. */
  @property() label!: string;

  readonly #t = localize(this, messages);
  readonly #steps = new ChildrenController(this, (child) => child instanceof HelixStep, {
    attributeFilter: ['hidden'],
  });

  #onClick(event: Event): void {
    const step = this.#steps.from(event);
    if (step && !step.disabled)
      this.emit('hx-step-click', { step, index: this.#steps.items.indexOf(step) });
  }

  protected override willUpdate(): void {
    const steps = this.#steps.items.filter((step) => !step.hidden);
    const vertical = this.orientation === 'vertical';
    steps.forEach((step, index) =>
      handDown(step, 'place', { number: index + 1, count: steps.length, vertical }),
    );
  }

  protected override render() {
    return html`<div
      part="list base"
      class="${this.orientation} ${this.size}"
      role="list"
      aria-label=${this.label || (this.getAttribute('aria-label') ?? this.#t('steps.label'))}
      @click=${this.#onClick}
    >
      <slot></slot>
    </div>`;
  }
}
