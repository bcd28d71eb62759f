import { css } from 'lit';

export const styles = css`
  :host {
    display: contents;
  }
  .summary {
    grid-column: 1 / -1;
    margin-bottom: var(--hx-error-summary-margin, var(--hx-space-4));
    padding: var(--hx-space-4) var(--hx-space-5) var(--hx-space-2);
    border: 2px solid var(--hx-color-error-border);
    border-radius: var(--hx-border-radius-md);
    background: var(--hx-color-error-surface);
    color: var(--hx-color-text-primary);
    line-height: 1.5;
    overflow-wrap: anywhere;
    scroll-margin: var(--hx-space-6);
  }
  h2 {
    margin: 0;
    font-size: var(--hx-font-size-lg);
    font-weight: var(--hx-font-weight-semibold);
  }
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  li > * {
    display: block;
    width: fit-content;
    padding-block: calc((var(--hx-size-control-md) - 1.5em) / 2);
    border-radius: var(--hx-border-radius-sm);
    color: var(--hx-color-error-text);
    font-weight: var(--hx-font-weight-medium);
    text-underline-offset: 0.15em;
  }
  a:hover {
    text-decoration-thickness: 2px;
  }
`;
