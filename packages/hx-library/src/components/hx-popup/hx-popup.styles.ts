import { css } from 'lit';

export const styles = css`
  :host {
    display: contents;
  }
  .scrolls {
    max-height: calc(100dvh - var(--hx-space-4));
    overflow: auto;
    border-radius: inherit;
  }
`;
