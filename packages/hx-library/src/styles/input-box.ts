import { css } from 'lit';

/** `.box` is the frame of a text-like control, and `.input` the bare native control inside it. */
export const inputBoxStyles = css`
  .box {
    --_border: var(--hx-input-border-color, var(--hx-color-border-strong));
    --_inset: calc(var(--_padding) - var(--hx-space-1));
    position: relative;
    display: flex;
    align-items: center;
    min-height: var(--_height);
    padding-inline: var(--_inset);
    border: 1px solid var(--_border);
    border-radius: var(--hx-input-border-radius, var(--hx-border-radius-md));
    background: var(--hx-input-bg, var(--hx-color-surface-default));
    color: var(--hx-color-text-secondary);
    transition: border-color var(--hx-duration-fast);
  }
  .field:not(.disabled, .invalid) .box:hover {
    --_border: var(--hx-color-text-primary);
  }
  .box:focus-within {
    outline: var(--hx-focus-ring-width) solid var(--hx-focus-ring-color);
    outline-offset: var(--hx-focus-ring-offset);
  }
  .box:has(> button:focus) {
    outline: 0;
  }
  .invalid .box {
    --_border: var(--hx-color-error-border);
    box-shadow: 0 0 0 1px var(--_border);
  }
  .box.readonly,
  .disabled .box {
    background: var(--hx-color-surface-sunken);
  }
  .box.readonly {
    border-style: dashed;
  }
  .disabled .box {
    opacity: var(--hx-opacity-disabled);
  }
  .input {
    flex: 1;
    align-self: stretch;
    width: 100%;
    min-width: 0;
    min-height: var(--_height);
    margin: -1px 0;
    padding: 0;
    border: 0;
    outline: 0;
    background: none;
    box-shadow: none;
    color: var(--hx-color-text-primary);
    font: inherit;
    appearance: none;
  }
  .input:disabled {
    cursor: not-allowed;
  }
  .input::placeholder {
    color: var(--hx-color-text-muted);
    opacity: 1;
  }
  .box > .glyph-button:last-child {
    margin-inline-end: calc(-1px - var(--_inset));
  }
  .box > .glyph-button {
    margin-block: -1px;
  }
`;
