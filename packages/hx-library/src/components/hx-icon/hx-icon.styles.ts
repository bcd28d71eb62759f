import { css } from 'lit';

export const iconStyles = css`
  :host {
    display: inline-flex;
    flex: none;
    vertical-align: middle;
  }
  [part='base'] {
    width: var(--hx-icon-size, var(--_size));
    height: var(--hx-icon-size, var(--_size));
    color: var(--hx-icon-color, inherit);
  }
  .xs {
    --_size: 0.75em;
  }
  .sm {
    --_size: 1em;
  }
  .md {
    --_size: 1.25em;
  }
  .lg {
    --_size: 1.5em;
  }
  .xl {
    --_size: 2em;
  }
  [part='base'] > svg {
    display: block;
    width: 100%;
    height: 100%;
  }
  /* An inherited fill gives way to the one that a file names. */
  span {
    fill: currentColor;
  }
  .stroked {
    fill: none;
    stroke: currentColor;
    stroke-width: 2;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
`;
