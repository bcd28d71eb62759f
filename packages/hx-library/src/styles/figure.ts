import { css } from 'lit';

/** A large `.figure` under its `.label`, sized by `sm`, `md` or `lg`. */
export const figureStyles = css`
  .label {
    display: block;
    color: var(--hx-color-text-secondary);
    font-size: var(--hx-font-size-sm);
    line-height: var(--hx-line-height-normal);
  }
  .figure {
    color: var(--hx-color-text-primary);
    font-size: calc(var(--hx-font-size-md) * 1.875);
    font-weight: var(--hx-font-weight-bold);
    font-variant-numeric: tabular-nums;
    line-height: var(--hx-line-height-tight);
    overflow-wrap: anywhere;
  }
  .figure.sm {
    font-size: calc(var(--hx-font-size-md) * 1.25);
  }
  .figure.lg {
    font-size: calc(var(--hx-font-size-md) * 3);
  }
`;
