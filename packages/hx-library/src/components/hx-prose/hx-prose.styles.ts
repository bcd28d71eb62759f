import { css } from 'lit';

export const styles = css`
  :host {
    display: flow-root;
    max-width: 42rem;
    color: var(--hx-color-text-primary);
    font-size: var(--hx-font-size-md);
    line-height: 1.6;
    overflow-wrap: break-word;
  }
  .sm {
    font-size: var(--hx-font-size-sm);
  }
  .lg {
    font-size: var(--hx-font-size-lg);
  }
`;

/** Text keeps the browser's own sizes and margins, so that little moves when this arrives. */
export const contentStyles = css`
  :where(hx-prose :is(h1, h2, h3, h4, h5, h6)) {
    line-height: var(--hx-line-height-tight);
    text-wrap: balance;
  }
  :where(hx-prose a[href]) {
    color: var(--hx-color-text-link);
    text-underline-offset: 0.15em;
  }
  :where(hx-prose :is(img, video, iframe)) {
    max-width: 100%;
    border-radius: var(--hx-border-radius-md);
  }
  :where(hx-prose :is(img, video)) {
    height: auto;
  }
  :where(hx-prose :is(figure, blockquote)) {
    margin-inline: 0;
  }
  :where(hx-prose blockquote) {
    padding-inline-start: 1em;
    border-inline-start: var(--hx-space-1) solid var(--hx-color-primary-border);
  }
  :where(hx-prose :is(blockquote, figcaption)) {
    color: var(--hx-color-text-secondary);
  }
  :where(hx-prose :is(dt, th, caption)) {
    font-weight: var(--hx-font-weight-semibold);
    text-align: start;
  }
  :where(hx-prose :is(pre, code, kbd)) {
    font-family: var(--hx-font-family-mono);
  }
  :where(hx-prose :is(pre, :not(pre) > code, kbd)) {
    padding: 0.1em 0.3em;
    border-radius: var(--hx-border-radius-sm);
    background: var(--hx-color-surface-sunken);
    font-size: 0.875em;
  }
  :where(hx-prose pre) {
    padding: 1em;
    white-space: pre-wrap;
  }
  :where(hx-prose hr) {
    margin-block: 2em;
    border: 0;
    border-top: 1px solid var(--hx-color-border-default);
  }
  :where(hx-prose table) {
    width: 100%;
    border-collapse: collapse;
  }
  :where(hx-prose :is(th, td)) {
    padding: 0.5em;
    border-bottom: 1px solid var(--hx-color-border-default);
    overflow-wrap: anywhere;
  }
  :where(hx-prose .align-left) {
    float: left;
    margin: 0 1em 1em 0;
  }
  :where(hx-prose .align-right) {
    float: right;
    margin: 0 0 1em 1em;
  }
  :where(hx-prose .align-center) {
    display: block;
    width: fit-content;
    margin-inline: auto;
  }
`;
