import { css } from 'lit';

export const styles = css`
  :host {
    display: inline-flex;
    vertical-align: middle;
  }
  svg {
    width: 0.75rem;
    border-radius: 50%;
    color: var(--hx-color-border-strong);
    fill: currentColor;
  }
  .sm {
    width: 0.5rem;
  }
  .lg {
    width: 1rem;
  }
  .online {
    color: var(--hx-color-success-border);
  }
  .away {
    color: var(--hx-color-warning-border);
  }
  .busy {
    color: var(--hx-color-error-border);
  }
  .pulse {
    animation: pulse calc(var(--hx-duration-fast) * 12) ease-out 3;
  }
  @keyframes pulse {
    from {
      box-shadow: 0 0 0 0 currentColor;
    }
    to {
      box-shadow: 0 0 0 0.5rem transparent;
    }
  }
`;
