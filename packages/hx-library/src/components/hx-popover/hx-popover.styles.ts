import { css } from 'lit';

export const styles = css`
  :host,
  .both {
    display: contents;
  }
  .floating {
    max-width: min(var(--hx-popover-max-width, 22rem), 100vw - var(--hx-space-8));
    outline: 0;
  }
  .body {
    max-height: 70dvh;
    overflow: auto;
    padding: var(--hx-space-4);
    font-size: var(--hx-font-size-md);
    line-height: var(--hx-line-height-normal);
    overflow-wrap: break-word;
  }
  ::slotted(p:first-of-type) {
    margin-top: 0;
  }
  ::slotted(p:last-of-type) {
    margin-bottom: 0;
  }
`;
