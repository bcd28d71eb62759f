import { css } from 'lit';

export const styles = css`
  .parts {
    display: flex;
    flex-wrap: wrap;
    gap: var(--hx-space-3);
  }
  .caption {
    display: block;
    margin-bottom: var(--hx-space-1);
    font-size: var(--hx-font-size-sm);
  }
  .box {
    width: 4em;
    padding: 0;
  }
  .box.year {
    width: 5.5em;
  }
  .input {
    padding-inline: var(--_inset);
    font-variant-numeric: tabular-nums;
  }
  .invalid .box.sound {
    --_border: var(--hx-input-border-color, var(--hx-color-border-strong));
    box-shadow: none;
  }
`;
