import { css } from 'lit';

export const styles = css`
  .button {
    gap: var(--hx-space-2);
  }
  .icon-only {
    padding: 0;
  }
  .icon-only [part='label'] {
    display: none;
  }
  [part='icon'],
  [name] {
    display: flex;
  }
  .failed {
    --_color: var(--hx-color-error-text);
  }
`;
