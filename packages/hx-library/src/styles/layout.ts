import { css } from 'lit';

export const gaps = ['md', 'none', 'xs', 'sm', 'lg', 'xl'] as const;
export type Gap = (typeof gaps)[number];

export const alignments = ['stretch', 'start', 'center', 'end', 'baseline'] as const;
export type Alignment = (typeof alignments)[number];

/**
 * The `gap` and `align` of a host that lays out its children. They are read from the attributes,
 * so that a server's HTML draws right, as `layout-before-upgrade.css` does with no shadow root.
 */
export const layoutStyles = css`
  :host {
    --_gap: var(--hx-space-4);
    box-sizing: border-box;
    gap: var(--_gap);
    text-align: inherit;
  }
  :host([hidden]) {
    display: none !important;
  }
  :host([gap~='none' i]) {
    --_gap: 0px;
  }
  :host([gap~='xs' i]) {
    --_gap: var(--hx-space-1);
  }
  :host([gap~='sm' i]) {
    --_gap: var(--hx-space-2);
  }
  :host([gap~='lg' i]) {
    --_gap: var(--hx-space-6);
  }
  :host([gap~='xl' i]) {
    --_gap: calc(2 * var(--hx-space-4));
  }
  :host([align~='start' i]) {
    align-items: start;
  }
  :host([align~='center' i]) {
    align-items: center;
  }
  :host([align~='end' i]) {
    align-items: end;
  }
  :host([align~='baseline' i]) {
    align-items: baseline;
  }
`;
