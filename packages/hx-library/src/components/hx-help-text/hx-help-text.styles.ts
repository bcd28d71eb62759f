import { css } from 'lit';

export const styles = css`
  :host {
    display: block;
  }
  .help {
    display: flex;
    gap: var(--hx-space-1);
    color: var(--_text);
    font-size: var(--hx-font-size-sm);
    line-height: var(--hx-line-height-normal);
    overflow-wrap: anywhere;
  }
  .error {
    font-weight: var(--hx-font-weight-semibold);
  }
  .glyph {
    height: 1lh;
  }
`;
