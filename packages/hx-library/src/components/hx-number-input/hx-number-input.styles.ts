import { css } from 'lit';

export const styles = css`
  .input {
    font-variant-numeric: tabular-nums;
  }
  .glyph-button:disabled {
    opacity: var(--hx-opacity-disabled);
  }
  [part='decrement'] {
    margin-inline-start: var(--hx-space-1);
  }
`;
