import down from '@helixui/icons/glyphs/arrow-down';
import up from '@helixui/icons/glyphs/arrow-up';
import either from '@helixui/icons/glyphs/chevrons-up-down';
import { html, type TemplateResult } from 'lit';
import { glyph } from './glyph.js';

export type SortDirection = 'asc' | 'desc';

/** The `aria-sort` of a column heading. */
export const ariaSort = { asc: 'ascending', desc: 'descending', none: 'none' } as const;

/** A column heading that sorts. It needs `glyphStyles` and `sortButtonStyles`. */
export const sortButton = (
  label: unknown,
  direction: SortDirection | 'none',
  onSort: (direction: SortDirection) => void,
  tabIndex: unknown = 0,
): TemplateResult =>
  html`<button
    part="sort-button"
    class="sort ${direction}"
    tabindex=${tabIndex}
    @click=${() => onSort(direction === 'asc' ? 'desc' : 'asc')}
  >
    <span>${label}</span>${glyph({ asc: up, desc: down, none: either }[direction], 'sort-icon')}
  </button>`;
