import type { HelixDrawer } from '@helixui/library';
import { behavior } from './shared/behavior.js';
import { wireOverlay } from './shared/triggers.js';

behavior<HelixDrawer>('hxDrawer', 'hx-drawer[data-drupal-drawer]', (drawer, signal) => {
  wireOverlay(
    drawer,
    signal,
    () => drawer.show(),
    () => drawer.hide(),
  );
});
