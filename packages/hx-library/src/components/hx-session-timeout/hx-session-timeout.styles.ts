import { css } from 'lit';

export const styles = css`
  :host {
    display: contents;
  }
  p {
    margin: 0;
  }
  [role='timer'] {
    margin-top: var(--hx-space-3);
    font-weight: var(--hx-font-weight-semibold);
    font-variant-numeric: tabular-nums;
  }
  .button {
    width: auto;
    height: auto;
  }
`;
