import { css } from 'lit';

/** The `prefix` and `suffix` slots of a row, which take no room while they are empty. */
export const affixStyles = css`
  [name='prefix'],
  [name='suffix'] {
    display: flex;
    flex: none;
    align-items: center;
  }
  [name='prefix']::slotted(*) {
    margin-inline-end: var(--hx-space-2);
  }
  [name='suffix']::slotted(*) {
    margin-inline-start: var(--hx-space-2);
  }
`;
