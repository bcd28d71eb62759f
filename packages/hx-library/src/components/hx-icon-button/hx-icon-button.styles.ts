import { css } from 'lit';

export const styles = css`
  .button {
    padding: 0;
  }
  .icon {
    display: flex;
    font-size: 1.25em;
  }
  ::slotted(:is(svg, img)) {
    width: 1em;
    height: 1em;
  }
`;
