import { css } from 'lit';

/** The drawn box of a native checkbox or radio, `--_box` high. */
export const choiceBox = css`
  input {
    --_side: var(--_choice-size, var(--_box));
    display: block;
    flex: none;
    place-content: center;
    width: var(--_box-width, var(--_side));
    height: var(--_side);
    margin: calc((1.5em - var(--_side)) / 2) 0 0;
    border: 2px solid var(--_choice-border, var(--hx-color-border-strong));
    background: var(--_choice-bg, var(--hx-color-surface-default));
    color: var(--hx-color-text-inverse);
    font: inherit;
    cursor: inherit;
    appearance: none;
    transition: background var(--hx-duration-fast);
  }
  input::before {
    font-size: calc(var(--_choice-size) * 0.8);
  }
  input:enabled:hover {
    --_fill: var(--_choice-on, var(--hx-color-action-primary-bg-hover));
    border-color: var(--_choice-hover, var(--_fill));
  }
  input:checked,
  [type='checkbox']:indeterminate {
    /* Only now, as a grid is slow to lay out even when it is empty. */
    display: grid;
    border-color: var(
      --_choice-on-border,
      var(--_fill, var(--_choice-on, var(--hx-color-action-primary-bg)))
    );
    background: var(--_fill, var(--_choice-on, var(--hx-color-action-primary-bg)));
  }
  @media (forced-colors: active) {
    input::before {
      forced-color-adjust: none;
      color: CanvasText;
    }
  }
`;

const rowStyles = css`
  .choice {
    --_box: 1.25em;
    display: flex;
    gap: var(--hx-space-3);
    width: fit-content;
    min-width: var(--_height);
    min-height: var(--_height);
    padding-block: calc((var(--_height) - 1.5em) / 2);
    color: var(--hx-color-text-primary);
    line-height: 1.5;
    overflow-wrap: anywhere;
    cursor: pointer;
  }
  .invalid input {
    border-color: var(--_choice-error, var(--hx-color-error-border));
  }
  .disabled .choice,
  .disabled.choice {
    opacity: var(--hx-opacity-disabled);
    cursor: not-allowed;
  }
  .toggle > :is(.help-text, .error):not(:empty) {
    position: relative;
    top: calc((1.5rem - var(--_height)) / 2);
    margin-inline-start: calc(var(--_indent, 1.25rem) + var(--hx-space-3));
    pointer-events: none;
  }
  .toggle > :is(.help-text, .error) > slot {
    pointer-events: auto;
  }
`;

/** A checkbox, radio or switch with its label. The whole row is the target. */
export const choiceStyles = [choiceBox, rowStyles];

/** The `.options` of a group of choices, in a column or a row. */
export const choiceGroupStyles = css`
  .field > .error + .options {
    display: flex;
    flex-direction: column;
    margin: 0;
  }
  .field > .error + .horizontal {
    flex-flow: row wrap;
    column-gap: var(--hx-space-6);
  }
`;
