import { css } from 'lit';

/** The `.arrow` of a floating surface, which `pointArrow()` turns. Put it last in the surface. */
export const arrowStyles = css`
  .floating {
    overflow: visible;
  }
  .arrow {
    --_along: calc(clamp(14px, var(--_at, 50%), 100% - 14px) - 6px);
    position: absolute;
    width: 10px;
    height: 10px;
    border: inherit;
    background: inherit;
    clip-path: polygon(0 0, 100% 0, 100% 1px, 1px 100%, 0 100%);
  }
  [data-side='bottom'] {
    inset: -5.5px auto auto var(--_along);
    rotate: 45deg;
  }
  [data-side='top'] {
    inset: auto auto -5.5px var(--_along);
    rotate: 225deg;
  }
  [data-side='right'] {
    inset: var(--_along) auto auto -5.5px;
    rotate: -45deg;
  }
  [data-side='left'] {
    inset: var(--_along) -5.5px auto auto;
    rotate: 135deg;
  }
`;
