import { css } from 'lit';

export const styles = css`
  .ring {
    --_size: var(--hx-spinner-size, 1.5rem);
  }
  .sm {
    --_size: var(--hx-spinner-size, 1rem);
  }
  .lg {
    --_size: var(--hx-spinner-size, 2.5rem);
  }
  .primary {
    color: var(--hx-color-primary-text);
  }
  .inverted {
    color: var(--hx-color-text-inverse);
  }
`;
