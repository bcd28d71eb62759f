import { css } from 'lit';

export const styles = css`
  .ring {
    --_size: var(--hx-progress-ring-size, 4.5em);
    color: var(--_text);
    font-size: var(--hx-font-size-sm);
    font-weight: var(--hx-font-weight-semibold);
  }
  .sm {
    --_size: var(--hx-progress-ring-size, 3em);
  }
  .lg {
    --_size: var(--hx-progress-ring-size, 6em);
    font-size: var(--hx-font-size-md);
  }
  .arc {
    transition: stroke-dasharray var(--hx-duration-fast);
  }
`;
