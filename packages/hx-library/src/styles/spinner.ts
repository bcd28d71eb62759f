import { css } from 'lit';

/** A small wheel in a line of text: a `.spinner`, or what follows a `.row` that is busy. */
export const spinnerStyles = css`
  .spinner,
  .row[aria-busy]::after {
    content: '';
    flex: none;
    padding: 0.4em;
    border: 2px dotted;
    border-top-style: solid;
    border-radius: 50%;
    animation: spin calc(var(--hx-duration-fast) * 8) linear infinite;
  }
  @keyframes spin {
    to {
      rotate: 1turn;
    }
  }
`;
