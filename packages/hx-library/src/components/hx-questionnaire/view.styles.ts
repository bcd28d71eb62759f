import { css } from 'lit';

export const styles = css`
  :host {
    color: var(--hx-color-text-primary);
    line-height: var(--hx-line-height-normal);
    overflow-wrap: anywhere;
  }
  form {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
  }
  /* Grids within grids are slower to lay out. */
  fieldset,
  .items,
  .group,
  .question,
  .answer {
    display: flex;
    flex-direction: column;
    gap: var(--hx-space-2);
  }
  form,
  .items,
  .group {
    gap: var(--hx-space-5);
  }
  .unready {
    visibility: hidden;
  }
  fieldset {
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }
  legend {
    margin-bottom: var(--hx-space-3);
    padding: 0;
  }
  h2 {
    margin: 0 0 var(--hx-space-5);
    font-size: var(--hx-font-size-2xl);
  }
  h2,
  [role='heading'],
  .label {
    font-weight: var(--hx-font-weight-semibold);
    line-height: var(--hx-line-height-tight);
  }
  .level-2,
  .level-3 {
    font-size: var(--hx-font-size-xl);
  }
  .level-4 {
    font-size: var(--hx-font-size-lg);
  }
  h2,
  p,
  .rich,
  [role='heading'] {
    unicode-bidi: plaintext;
  }
  p,
  dl,
  dd {
    margin: 0;
  }
  hx-alert {
    margin-bottom: var(--hx-space-5);
  }
  hx-error-summary {
    --hx-error-summary-margin: 0;
  }
  .repeat {
    padding-bottom: var(--hx-space-4);
    border-bottom: 1px solid var(--hx-color-border-default);
  }
  .beneath {
    padding-inline-start: min(var(--hx-space-4), 3vw);
    border-inline-start: 2px solid var(--hx-color-border-default);
  }
  .items.beneath {
    margin-top: var(--hx-space-2);
  }
  /* A table's columns, each with its label, wrap where they have no room. */
  .columns,
  .grid > .group > fieldset > .items {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(11rem, 100%), 1fr));
    align-content: start;
    align-items: end;
  }
  .rows > .question {
    padding-bottom: var(--hx-space-3);
    border-bottom: 1px solid var(--hx-color-border-subtle);
  }
  .short::part(box) {
    max-width: 20rem;
  }
  .pair,
  .actions {
    display: flex;
    flex-wrap: wrap;
    align-items: end;
    gap: var(--hx-space-3);
  }
  .pair > * {
    flex: 0 1 auto;
    min-width: min(8rem, 100%);
    max-width: 100%;
  }
  .pair > p {
    align-self: center;
  }
  .action {
    align-self: start;
    max-width: 100%;
  }
  /* Or the track would change its length under the first press. */
  hx-slider::part(value) {
    min-width: min(7.5em, 30vw);
  }
  hx-slider > span {
    overflow-wrap: normal;
  }
  .untouched {
    --hx-slider-fill-color: var(--hx-color-border-strong);
  }
  .hint,
  .none,
  dt,
  #position {
    color: var(--hx-color-text-secondary);
  }
  output,
  dd {
    white-space: pre-line;
  }
  .output {
    display: grid;
    gap: var(--hx-space-1);
    padding: var(--hx-space-3) var(--hx-space-4);
    border-radius: var(--hx-border-radius-md);
    background: var(--hx-color-surface-sunken);
  }
  .problem,
  .warning {
    padding: var(--hx-space-2) var(--hx-space-3);
    border-inline-start: var(--hx-space-1) solid var(--hx-color-error-border);
    color: var(--hx-color-error-text);
  }
  .warning {
    border-color: var(--hx-color-warning-border);
    color: var(--hx-color-warning-text);
  }
  #position {
    width: fit-content;
    scroll-margin-top: 6rem;
  }
  progress {
    display: block;
    width: 100%;
    accent-color: var(--hx-color-action-primary-bg);
  }
  .answers > [role='heading'] {
    margin-block: var(--hx-space-5) var(--hx-space-2);
    break-after: avoid;
  }
  .answers > [role='heading']:first-child {
    margin-top: 0;
  }
  .answers > p {
    padding-block: var(--hx-space-2);
  }
  dl {
    display: flex;
    flex-wrap: wrap;
    column-gap: var(--hx-space-4);
    padding-block: var(--hx-space-2);
    border-top: 1px solid var(--hx-color-border-subtle);
    break-inside: avoid;
  }
  dt,
  dd {
    flex: 1 1 12rem;
  }
  .none {
    font-style: italic;
  }
  .rich :is(h1, h2, h3, h4, h5, h6) {
    margin: 0;
    font-size: inherit;
  }
  .rich * + p {
    margin-top: var(--hx-space-2);
  }
  a {
    color: var(--hx-color-text-link);
  }
  img {
    max-width: 100%;
  }
  @media print {
    .action,
    .actions,
    progress {
      display: none;
    }
  }
`;
