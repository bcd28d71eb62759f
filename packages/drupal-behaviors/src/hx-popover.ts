import type { HelixPopover } from '@helixui/library';
import { behavior } from './shared/behavior.js';
import { wireOverlay } from './shared/triggers.js';

behavior<HelixPopover>('hxPopover', 'hx-popover[data-drupal-popover]', (popover, signal) => {
  wireOverlay(
    popover,
    signal,
    () => (popover.open = true),
    () => (popover.open = false),
  );
});
