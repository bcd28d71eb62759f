import { css } from 'lit';

/** Built-in glyphs, and `.glyph-button`: a quiet square button that holds one, such as Close. */
export const glyphStyles = css`
  .glyph {
    flex: none;
    width: 1.25em;
    height: 1.25em;
    fill: none;
    stroke: currentColor;
    stroke-width: 2;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .glyph-button {
    display: grid;
    flex: none;
    place-items: center;
    width: var(--_height, var(--hx-size-control-md));
    height: var(--_height, var(--hx-size-control-md));
    padding: 0;
    border: var(--hx-space-1) solid transparent;
    border-radius: calc(var(--hx-border-radius-md) + 2px);
    background: transparent padding-box;
    color: inherit;
    font: inherit;
    outline-offset: -4px;
    box-shadow: none;
    cursor: pointer;
  }
  .glyph-button:enabled:hover {
    background-color: color-mix(in srgb, currentColor 12%, transparent);
  }
  .glyph-button:enabled:active {
    background-color: color-mix(in srgb, currentColor 20%, transparent);
  }
  .glyph-button:disabled {
    cursor: not-allowed;
  }
  @media (forced-colors: active) {
    .glyph-button {
      border: 0;
    }
  }
`;
