import { css } from 'lit';

export const styles = css`
  .input {
    font-variant-numeric: tabular-nums;
    direction: ltr;
  }
  /* Running right to left, the input would draw -5 as 5-. */
  .box:dir(rtl) .input {
    text-align: right;
  }
  .glyph-button:disabled {
    opacity: var(--hx-opacity-disabled);
  }
  [part='decrement'] {
    margin-inline-start: var(--hx-space-1);
  }
`;
