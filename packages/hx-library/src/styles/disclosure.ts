import { css } from 'lit';

/** A `.line` of site navigation: a `.row`, and a `.toggle` beside it if it is a link with children. */
export const disclosureStyles = css`
  .line {
    display: flex;
  }
  .row.toggle {
    flex: none;
    justify-content: center;
    width: var(--hx-size-control-md);
    padding: 0;
  }
  [aria-expanded] > .glyph {
    transition: rotate var(--hx-duration-fast);
  }
  [aria-expanded='true'] > .glyph {
    rotate: 180deg;
  }
  .branch {
    margin-inline-start: var(--hx-space-5);
    padding-inline-start: var(--hx-space-1);
    border-inline-start: 1px solid var(--hx-color-border-default);
  }
`;
