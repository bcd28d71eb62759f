import { css } from 'lit';

export const styles = css`
  .toggle {
    --_indent: 2.5rem;
  }
  input {
    display: grid;
    --_box: 1.5em;
    --_box-width: 2.5em;
    justify-content: start;
    border-radius: var(--hx-border-radius-full);
    --_choice-on: var(--hx-switch-track-checked-bg);
  }
  input::before {
    content: '';
    margin-inline-start: calc(0.3em - 2px);
    border: 0.45em solid;
    border-radius: 50%;
    color: var(--hx-color-border-strong);
    transition: margin var(--hx-duration-fast);
  }
  input:checked::before {
    margin-inline-start: calc(1.2em - 2px);
    border-width: 0.55em;
    color: inherit;
  }
`;
