import { css } from 'lit';

export const styles = css`
  [type='email'],
  [type='url'] {
    direction: ltr;
  }
  /* The browser's own clear and reveal buttons would stand beside ours. */
  ::-webkit-search-cancel-button {
    display: none;
  }
  ::-ms-reveal {
    display: none;
  }
  ::-webkit-date-and-time-value {
    text-align: start;
  }
`;
