import { define } from '../../core/define.js';
import { HelixSplitPanel } from './hx-split-panel.js';

define('hx-split-panel', HelixSplitPanel);

export * from './hx-split-panel.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-split-panel': HelixSplitPanel;
  }
}
