import { css } from 'lit';

export const styles = css`
  :host {
    display: block;
  }
  .status {
    color: var(--hx-color-text-secondary);
  }
  .status > * {
    margin: var(--hx-space-3) 0 0;
  }
`;
