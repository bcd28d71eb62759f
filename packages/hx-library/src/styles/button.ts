import { css } from 'lit';

/** The look of every button. A variant only sets colours: the ground in each state, and the text. */
export const buttonStyles = css`
  :host {
    display: inline-block;
    max-width: 100%;
    vertical-align: middle;
  }
  [part='label'] {
    min-width: 0;
  }
  .button {
    --_bg: var(--hx-color-action-ghost-bg);
    --_hover: var(--hx-color-action-ghost-bg-hover);
    --_active: var(--hx-color-action-ghost-bg-active);
    --_color: var(--hx-color-primary-text);
    --_border: transparent;
    position: relative;
    display: flex;
    width: 100%;
    height: 100%;
    align-items: center;
    justify-content: center;
    min-width: var(--_height);
    min-height: var(--_height);
    margin: 0;
    padding: var(--hx-space-1) var(--_padding);
    border: 1px solid var(--hx-button-border-color, var(--_border));
    border-radius: var(--hx-button-border-radius, var(--hx-border-radius-md));
    background: var(--hx-button-bg, var(--_bg));
    color: var(--hx-button-color, var(--_color));
    font-family: inherit;
    font-weight: var(--hx-font-weight-semibold);
    line-height: var(--hx-line-height-tight);
    text-decoration: none;
    cursor: pointer;
    transition: background var(--hx-duration-fast);
  }
  .primary {
    --_bg: var(--hx-color-action-primary-bg);
    --_hover: var(--hx-color-action-primary-bg-hover);
    --_active: var(--hx-color-action-primary-bg-active);
    --_color: var(--hx-color-text-inverse);
  }
  .danger {
    --_bg: var(--hx-color-action-danger-bg);
    --_hover: var(--hx-color-action-danger-bg-hover);
    --_active: var(--hx-color-action-danger-bg-active);
    --_color: var(--hx-color-text-inverse);
  }
  .secondary {
    --_bg: var(--hx-color-action-secondary-bg);
    --_hover: var(--hx-color-action-secondary-bg-hover);
    --_active: var(--hx-color-action-secondary-bg-active);
    --_border: var(--hx-color-primary-border);
  }
  .tertiary {
    --_bg: var(--hx-color-surface-sunken);
    --_color: var(--hx-color-text-primary);
  }
  .outline {
    --_color: var(--hx-color-text-primary);
    --_border: var(--hx-color-border-strong);
  }
  .button:not(:disabled, [aria-disabled]):is(:hover, :active) {
    background: var(--hx-button-hover-bg, var(--hx-button-bg, var(--_hover)));
  }
  .button:active {
    --_hover: var(--_active);
  }
  .button:is(:disabled, [role]) {
    opacity: var(--hx-opacity-disabled);
    cursor: not-allowed;
  }
  [aria-busy] {
    cursor: wait;
  }
  [aria-busy] > *,
  [aria-busy] ::slotted(*) {
    opacity: 0;
  }
  [aria-busy]::after {
    content: '';
    position: absolute;
    padding: 0.5em;
    border: 2px solid;
    border-top-color: transparent;
    border-radius: 50%;
    animation: spin calc(var(--hx-duration-fast) * 8) linear infinite;
  }
  @keyframes spin {
    to {
      rotate: 1turn;
    }
  }
`;
