import { css } from 'lit';

export const styles = css`
  .floating {
    width: calc(7 * var(--hx-size-control-md) + 2 * var(--hx-space-2) + 2px);
    max-width: 100vw;
    max-height: 100vh;
    padding: var(--hx-space-2);
    font-size: var(--hx-font-size-md);
    overflow-wrap: normal;
    --_height: var(--hx-size-control-md);
  }
  @media (max-width: 22em) {
    .floating {
      padding-inline: 0;
    }
  }
  .header,
  .footer {
    display: flex;
    justify-content: space-between;
  }
  .header .glyph:dir(rtl) {
    scale: -1 1;
  }
  select,
  .footer button {
    min-width: var(--_height);
    height: var(--_height);
    padding-inline: var(--hx-space-2);
    border: 0;
    border-radius: var(--hx-border-radius-md);
    background: var(--hx-color-surface-overlay);
    color: inherit;
    font: inherit;
    font-weight: var(--hx-font-weight-semibold);
    cursor: pointer;
  }
  select {
    field-sizing: content;
  }
  .footer button {
    color: var(--hx-color-primary-text);
  }
  table {
    width: 100%;
    border-spacing: 0;
    table-layout: fixed;
    text-align: center;
  }
  th {
    padding: var(--hx-space-1) 0;
    color: var(--hx-color-text-secondary);
    font-size: var(--hx-font-size-xs);
    font-weight: var(--hx-font-weight-medium);
  }
  .day {
    height: var(--_height);
    padding: 0;
    border-radius: var(--hx-border-radius-md);
    font-variant-numeric: tabular-nums;
    cursor: pointer;
  }
  .day:focus-visible {
    position: relative;
  }
  :is(.day, select, .footer button):where(:hover) {
    background: var(--hx-color-action-ghost-bg-hover);
  }
  .day[aria-current] {
    font-weight: var(--hx-font-weight-bold);
    text-decoration: underline 2px;
    text-underline-offset: 0.3em;
  }
  .day.within {
    border-radius: 0;
    background: var(--hx-color-action-secondary-bg-hover);
    color: var(--hx-color-primary-text);
  }
  .day.chosen {
    background: var(--hx-color-action-primary-bg);
    color: var(--hx-color-text-inverse);
    font-weight: var(--hx-font-weight-semibold);
  }
  .day[aria-disabled] {
    text-decoration: line-through;
  }
  .day[aria-disabled]:not(.chosen),
  .floating :disabled {
    background: none;
    color: color-mix(in srgb, var(--hx-color-text-muted) 70%, transparent);
    cursor: not-allowed;
  }
  @media (forced-colors: active) {
    .day:is(.chosen, .within) {
      forced-color-adjust: none;
      outline-color: CanvasText;
      background: Highlight;
      color: HighlightText;
    }
  }
`;
