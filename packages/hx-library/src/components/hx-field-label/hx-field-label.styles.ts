import { css } from 'lit';

export const styles = css`
  :host {
    display: block;
    color: var(--hx-color-text-primary);
    font-weight: var(--hx-font-weight-semibold);
    line-height: var(--hx-line-height-normal);
  }
  [part='required-indicator'] {
    margin-inline-start: var(--hx-space-1);
    color: var(--hx-color-error-text);
  }
  [part='optional-indicator'] {
    margin-inline-start: var(--hx-space-1);
    color: var(--hx-color-text-secondary);
    font-weight: var(--hx-font-weight-normal);
  }
`;
