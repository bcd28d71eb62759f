import { css } from 'lit';

export const themeStyles = css`
  :host {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
  }
  [part='base'] {
    border-radius: inherit;
  }
`;
