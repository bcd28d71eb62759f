import { css } from 'lit';

export const styles = css`
  .sm {
    --_thickness: var(--hx-space-1);
  }
  .lg {
    --_thickness: var(--hx-space-3);
  }
  progress:indeterminate {
    background-image: linear-gradient(currentColor 0 0);
    background-position: 50%;
    background-size: 35%;
    background-repeat: no-repeat;
    animation: sweep calc(var(--hx-duration-fast) * 12) linear infinite;
  }
  :indeterminate::-moz-progress-bar {
    background: none;
  }
  @keyframes sweep {
    from {
      background-position: -55%;
    }
    to {
      background-position: 155%;
    }
  }
  p {
    margin: var(--hx-space-1) 0 0;
    color: var(--hx-color-text-secondary);
    font-size: var(--hx-font-size-sm);
  }
`;
