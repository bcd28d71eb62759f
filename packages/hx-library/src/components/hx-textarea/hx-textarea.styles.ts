import { css } from 'lit';

export const styles = css`
  .box {
    padding: 0;
  }
  .input {
    padding: calc((var(--_height) - 1.5em) / 2) var(--_inset);
    line-height: 1.5;
    resize: vertical;
  }
  .none,
  .auto {
    resize: none;
  }
  /* The frame takes the handle, so that it follows a change of width. */
  .box:has(.both) {
    min-width: 8em;
    max-width: 100%;
    overflow: auto;
    resize: both;
  }
  .box:has(.both) .input {
    margin: 0;
    resize: none;
  }
  .count {
    margin-top: var(--hx-space-1);
    color: var(--hx-color-text-secondary);
    font-size: var(--hx-font-size-sm);
    font-variant-numeric: tabular-nums;
    text-align: end;
  }
  .over {
    color: var(--hx-color-error-text);
    font-weight: var(--hx-font-weight-semibold);
  }
`;
