import { css } from 'lit';

/**
 * A `.chip` in a tone of `toneStyles`, sized by `sm`, `md` or `lg` and rounded by `pill`. Its
 * `.remove` button is drawn small, and takes presses over the area of a full-size control.
 */
export const chipStyles = css`
  .chip {
    display: inline-flex;
    align-items: center;
    gap: var(--hx-space-1);
    max-width: 100%;
    min-height: 1.75em;
    padding-inline: 0.6em;
    border: 1px solid transparent;
    border-radius: var(--hx-border-radius-sm);
    background: var(--_surface);
    color: var(--_text);
    font-size: var(--hx-font-size-sm);
    font-weight: var(--hx-font-weight-semibold);
    line-height: var(--hx-line-height-tight);
    overflow-wrap: anywhere;
  }
  .chip.sm {
    font-size: calc(var(--hx-font-size-sm) * 6 / 7);
  }
  .chip.lg {
    font-size: var(--hx-font-size-md);
  }
  .chip.pill {
    border-radius: var(--hx-border-radius-full);
  }
  .remove {
    position: relative;
    display: grid;
    flex: none;
    margin-inline-end: -0.35em;
    padding: 0.1em;
    border: 0;
    border-radius: inherit;
    background: none;
    color: inherit;
    font: inherit;
    font-size: 0.9em;
    cursor: pointer;
  }
  .remove::after {
    content: '';
    position: absolute;
    inset: calc(50% - var(--hx-size-control-md) / 2);
  }
  .remove:enabled:hover {
    background: color-mix(in srgb, currentColor 20%, transparent);
  }
  .remove:disabled {
    cursor: not-allowed;
  }
`;
