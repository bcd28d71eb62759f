import { css } from 'lit';

/**
 * A tone's class sets `--_surface`, `--_text` and `--_border`; no class gives the neutral tone.
 * `--_text` doubles as a solid fill under inverse text. Elements that use it list `toneTokens`.
 */
export const toneStyles = css`
  :host {
    --_surface: var(--hx-color-surface-sunken);
    --_text: var(--hx-color-text-secondary);
    --_border: var(--hx-color-border-strong);
  }
  .primary {
    --_surface: var(--hx-color-primary-surface);
    --_text: var(--hx-color-primary-text);
    --_border: var(--hx-color-primary-border);
  }
  .secondary {
    --_surface: var(--hx-color-secondary-surface);
    --_text: var(--hx-color-secondary-text);
    --_border: var(--hx-color-secondary-border);
  }
  .success {
    --_surface: var(--hx-color-success-surface);
    --_text: var(--hx-color-success-text);
    --_border: var(--hx-color-success-border);
  }
  .warning {
    --_surface: var(--hx-color-warning-surface);
    --_text: var(--hx-color-warning-text);
    --_border: var(--hx-color-warning-border);
  }
  .error,
  .danger {
    --_surface: var(--hx-color-error-surface);
    --_text: var(--hx-color-error-text);
    --_border: var(--hx-color-error-border);
  }
  .info {
    --_surface: var(--hx-color-info-surface);
    --_text: var(--hx-color-info-text);
    --_border: var(--hx-color-info-border);
  }
`;
