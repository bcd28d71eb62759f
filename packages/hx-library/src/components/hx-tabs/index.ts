import { define } from '../../core/define.js';
import { HelixTabs } from './hx-tabs.js';
import { HelixTab } from './hx-tab.js';
import { HelixTabPanel } from './hx-tab-panel.js';

define('hx-tab', HelixTab);
define('hx-tab-panel', HelixTabPanel);
define('hx-tabs', HelixTabs);

export * from './hx-tabs.js';
export * from './hx-tab.js';
export * from './hx-tab-panel.js';

declare global {
  interface HTMLElementTagNameMap {
    'hx-tabs': HelixTabs;
    'hx-tab': HelixTab;
    'hx-tab-panel': HelixTabPanel;
  }
}
