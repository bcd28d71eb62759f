import { html, nothing, type TemplateResult } from 'lit';
import { HelixElement } from '../../core/element.js';
import { property, state } from '../../core/property.js';
import { clamp } from '../../parsing/clamp.js';

const alignments = ['start', 'center', 'end', 'left', 'right'] as const;
const spanOf = (value: number) => clamp(Math.floor(value), 1, 1000);

/** A cell. Only a native one can span, so one that does leaves its box to the `td` inside. */
export class HelixTableCell extends HelixElement {
  /** How many columns it covers. */
  @property({ type: Number, default: 1, reflect: true }) colspan!: number;

  /** How many rows it covers. */
  @property({ type: Number, default: 1, reflect: true }) rowspan!: number;

  /** Where its content sits. Use `end` for numbers. */
  @property({ oneOf: alignments }) align!: (typeof alignments)[number];

  /**
   * The headings above it, or `undefined` while it is itself in a row of headings.
   * @internal
   */
  @state() heading: string | undefined;

  protected readonly internals = this.attachInternals();

  /** @internal */
  get span(): { columns: number; rows: number } {
    return { columns: spanOf(this.colspan), rows: spanOf(this.rowspan) };
  }

  protected override updated(): void {
    const { columns, rows } = this.span;
    this.internals.ariaColSpan = columns > 1 ? `${columns}` : null;
    this.internals.ariaRowSpan = rows > 1 ? `${rows}` : null;
  }

  protected renderCell(kind: string, content: unknown, label = ''): TemplateResult {
    const { columns, rows } = this.span;
    return html`<td
      part="cell"
      class="${kind} ${this.align}"
      role="none"
      colspan=${columns}
      rowspan=${rows}
    >
      ${label ? html`<span class="label" aria-hidden="true"><bdi>${label}</bdi></span>` : nothing}${content}
    </td>`;
  }
}
