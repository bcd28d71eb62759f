import { css } from 'lit';

export const treeStyles = css`
  :host {
    display: block;
  }
`;

export const itemStyles = css`
  :host {
    display: block;
  }
  .row {
    padding-block: 0;
    padding-inline-start: 0;
  }
  .opener {
    display: grid;
    flex: none;
    place-items: center;
    width: var(--hx-size-control-md);
    height: var(--hx-size-control-md);
    margin-inline-end: calc(-1 * var(--hx-space-2));
    color: var(--hx-color-text-secondary);
  }
  .opener:dir(rtl) {
    scale: -1 1;
  }
  .opener .glyph {
    transition: rotate var(--hx-duration-fast);
  }
  [aria-expanded='true'] .opener .glyph {
    rotate: 90deg;
  }
  .box {
    display: grid;
    flex: none;
    place-content: center;
    width: 1.25em;
    height: 1.25em;
    border: 2px solid var(--hx-color-border-strong);
    border-radius: var(--hx-border-radius-sm);
  }
  :is([aria-checked='true'], [aria-checked='mixed']) .box {
    border-color: transparent;
    background: var(--hx-color-action-primary-bg);
    color: var(--hx-color-text-inverse);
  }
  .box .glyph {
    font-size: 0.8em;
    stroke-width: 3;
  }
  small {
    color: var(--hx-color-text-secondary);
  }
  [role='group'] {
    padding-inline-start: var(--hx-space-5);
  }
`;
