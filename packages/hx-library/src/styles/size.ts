import { css } from 'lit';

/** The classes `sm`, `md` and `lg` set a control's `--_height`, `--_padding` and text size. */
export const sizeStyles = css`
  .sm {
    --_height: var(--hx-size-control-sm);
    --_padding: var(--hx-space-3);
    font-size: var(--hx-font-size-sm);
  }
  .md {
    --_height: var(--hx-size-control-md);
    --_padding: var(--hx-space-4);
    font-size: var(--hx-font-size-md);
  }
  .lg {
    --_height: var(--hx-size-control-lg);
    --_padding: var(--hx-space-5);
    font-size: var(--hx-font-size-lg);
  }
`;
