import { css } from 'lit';

export const styles = css`
  :host {
    display: block;
    color: var(--hx-color-text-primary);
    line-height: var(--hx-line-height-normal);
  }
  [role] {
    position: relative;
    display: flex;
    gap: var(--hx-space-3);
  }
  :host(:not(:last-child)) [role] {
    padding-bottom: var(--hx-space-5);
  }
  :host(:not(:last-child)) [role]::before {
    content: '';
    position: absolute;
    inset-block: 1.75rem 0.25rem;
    inset-inline-start: calc(0.75rem - 1px);
    border-inline-start: 2px solid var(--hx-color-border-default);
  }
  [name='icon'] {
    display: grid;
    flex: none;
    place-items: center;
    width: 1.5rem;
    height: 1.5rem;
    color: var(--_text);
  }
  i {
    border: 0.375rem solid;
    border-radius: 50%;
    outline: 0.25rem solid var(--_surface);
  }
  .content {
    min-width: 0;
    overflow-wrap: anywhere;
  }
  [name='heading'] {
    display: block;
    font-weight: var(--hx-font-weight-semibold);
  }
  [name='heading']::slotted(*) {
    margin: 0;
    font: inherit;
  }
  time {
    display: block;
    color: var(--hx-color-text-secondary);
    font-size: var(--hx-font-size-sm);
  }
`;
