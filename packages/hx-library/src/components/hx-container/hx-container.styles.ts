import { css } from 'lit';

/** Padding centres the content, so that a background on the host runs from edge to edge. */
export const styles = css`
  :host {
    --_width: 72rem;
    --_steps: 0;
    display: block;
    padding: calc(var(--_steps) * var(--hx-space-4))
      max(
        var(--hx-container-gutter, var(--hx-space-4)),
        50% - var(--hx-container-max-width, var(--_width)) / 2
      );
  }
  :host([hidden]) {
    display: none !important;
  }
  :host([width~='full' i]) {
    --_width: 100%;
  }
  :host([width~='sm' i]) {
    --_width: 40rem;
  }
  :host([width~='narrow' i]),
  :host([width~='md' i]) {
    --_width: 48rem;
  }
  :host([width~='lg' i]) {
    --_width: 64rem;
  }
  :host([width~='xl' i]) {
    --_width: 80rem;
  }
  :host([padding~='sm' i]) {
    --_steps: 1;
  }
  :host([padding~='md' i]) {
    --_steps: 2;
  }
  :host([padding~='lg' i]) {
    --_steps: 4;
  }
  :host([padding~='xl' i]) {
    --_steps: 6;
  }
  :host([padding~='2xl' i]) {
    --_steps: 8;
  }
`;
