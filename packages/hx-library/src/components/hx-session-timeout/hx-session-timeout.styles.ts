import { css } from 'lit';

export const styles = css`
  :host {
    display: contents;
  }
  p {
    margin: 0;
  }
  ::slotted(*),
  [role='timer'] {
    margin-block: var(--hx-space-3) 0;
  }
  [role='timer'] {
    font-weight: var(--hx-font-weight-semibold);
    font-variant-numeric: tabular-nums;
  }
  .button {
    width: auto;
    height: auto;
  }
`;
