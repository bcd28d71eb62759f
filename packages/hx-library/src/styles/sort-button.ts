import { css } from 'lit';

/** The button that fills a sortable column heading, whose cell has no padding of its own. */
export const sortButtonStyles = css`
  .sort {
    display: flex;
    align-items: center;
    justify-content: var(--_align, start);
    gap: var(--hx-space-1);
    width: 100%;
    min-height: var(--hx-size-control-md);
    padding: var(--hx-space-1) var(--hx-space-3);
    border: 0;
    background: none;
    color: inherit;
    font: inherit;
    text-align: inherit;
    outline-offset: -2px;
    box-shadow: none;
    cursor: pointer;
  }
  .sort:hover {
    background: var(--hx-color-action-ghost-bg-active);
  }
  .sort .glyph {
    font-size: 0.8rem;
    color: var(--hx-color-primary-text);
  }
  .none .glyph {
    color: var(--hx-color-border-strong);
  }
`;
