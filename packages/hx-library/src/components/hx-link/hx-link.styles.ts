import { css } from 'lit';

export const styles = css`
  :host {
    font-family: inherit;
  }
  a {
    position: relative;
    border-radius: var(--hx-border-radius-sm);
    color: var(--hx-link-color, var(--hx-color-text-link));
    text-decoration: underline 1px;
    text-underline-offset: 0.2em;
  }
  .subtle {
    color: var(--hx-link-color, inherit);
  }
  .danger {
    color: var(--hx-link-color, var(--hx-color-error-text));
  }
  [href]:hover {
    text-decoration-thickness: 2px;
  }
  [href]:active {
    background: var(--hx-color-action-ghost-bg-active);
  }
  [aria-disabled] {
    opacity: var(--hx-opacity-disabled);
    cursor: not-allowed;
  }
  .glyph {
    width: 0.9em;
    height: 0.9em;
    margin-inline-start: 0.25em;
    vertical-align: -0.1em;
  }
`;
