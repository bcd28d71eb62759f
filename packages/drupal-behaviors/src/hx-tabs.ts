import type { HelixTabs } from '@helixui/library';
import { behavior } from './shared/behavior.js';
import { onFragment } from './shared/fragment.js';

behavior<HelixTabs>('hxTabs', 'hx-tabs[data-drupal-tabs]', (host, signal) => {
  const panels = () =>
    [...host.querySelectorAll('hx-tab')]
      .filter((tab) => tab.closest('hx-tabs') === host)
      .map(({ panel }) => panel);
  const select = (panel: string) => {
    const index = panels().indexOf(panel);
    if (index >= 0) host.selectedIndex = index;
  };
  const onChange = ({ target }: Event) => {
    const panel = target === host && panels()[host.selectedIndex];
    if (panel) history.replaceState(history.state, '', `#${encodeURIComponent(panel)}`);
  };

  if (host.dataset['activeTab']) select(host.dataset['activeTab']);
  onFragment(signal, select);
  host.addEventListener('hx-tab-change', onChange, { signal });
});
