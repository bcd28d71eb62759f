import down from '@helixui/icons/glyphs/trending-down';
import up from '@helixui/icons/glyphs/trending-up';
import { html, nothing } from 'lit';
import { HelixElement } from '../../core/element.js';
import { property } from '../../core/property.js';
import { sizes, type Size } from '../../core/sizes.js';
import { localize } from '../../i18n/messages.js';
import { baseStyles } from '../../styles/base.js';
import { figureStyles } from '../../styles/figure.js';
import { glyphStyles } from '../../styles/glyph.js';
import { glyph } from '../../templates/glyph.js';
import { messages } from './hx-stat.messages.js';
import { styles } from './hx-stat.styles.js';

const trends = ['neutral', 'up', 'down'] as const;

/**
 * The trend has no colour of its own, as rising is good for some measures and bad for others.
 *
 * @tag hx-stat
 * @summary A key figure with its label.
 * @slot icon - An icon before it.
 * @csspart label - The label.
 * @csspart value - The figure.
 * @csspart trend - The arrow.
 * @cssprop --hx-stat-trend-color - The arrow's colour.
 */
export class HelixStat extends HelixElement {
  static override styles = [baseStyles, glyphStyles, figureStyles, styles];

  /** What is measured. */
  @property() label!: string;

  /** The figure, shown as given. */
  @property() value!: string;

  /** The unit, in smaller type after the figure. */
  @property() unit!: string;

  /** Which way it is going. */
  @property({ oneOf: trends }) trend!: (typeof trends)[number];

  /** The figure's size. */
  @property({ attribute: 'hx-size', oneOf: sizes }) size!: Size;

  readonly #t = localize(this, messages);

  protected override render() {
    const { trend, unit } = this;
    return html`<slot name="icon"></slot>
      <div role="group" aria-labelledby="label">
        <span id="label" part="label" class="label"><bdi>${this.label}</bdi></span>
        <div class="row">
          <bdi class="row" translate="no">
            <bdi part="value" class="figure ${this.size}">${this.value}</bdi>
            ${unit ? html`<span class="label">${unit}</span>` : nothing}
          </bdi>
          ${
            trend === 'neutral'
              ? nothing
              : html`<span
                  part="trend"
                  class="trend"
                  role="img"
                  aria-label=${this.#t(`stat.${trend}`)}
                  >${glyph({ up, down }[trend])}</span
                >`
          }
        </div>
      </div>`;
  }
}
