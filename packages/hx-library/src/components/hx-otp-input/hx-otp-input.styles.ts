import { css } from 'lit';

export const styles = css`
  .cells {
    position: relative;
    display: flex;
    gap: var(--hx-space-2);
    width: fit-content;
    max-width: 100%;
  }
  .box {
    flex: 0 1 auto;
    justify-content: center;
    width: var(--_height);
    min-width: 0;
    padding: 0;
    color: var(--hx-color-text-primary);
    font-size: 1.25em;
    font-weight: var(--hx-font-weight-semibold);
  }
  .cells:focus-within .current {
    outline: var(--hx-focus-ring-width) solid var(--hx-focus-ring-color);
    outline-offset: var(--hx-focus-ring-offset);
  }
  /* One real input lies over the boxes, so paste, autofill and screen readers meet one field. */
  input,
  input:focus-visible,
  input:autofill {
    position: absolute;
    inset: 0;
    width: 100%;
    padding: 0;
    border: 0;
    outline: 0;
    background: none;
    background-clip: text;
    box-shadow: none;
    color: transparent;
    font: inherit;
    -webkit-text-fill-color: transparent;
    forced-color-adjust: none;
  }
  input::selection {
    background: transparent;
  }
`;
