import type { HelixDialog } from '@helixui/library';
import { behavior } from './shared/behavior.js';
import { wireOverlay } from './shared/triggers.js';

behavior<HelixDialog>('hxDialog', 'hx-dialog[data-drupal-dialog]', (dialog, signal) => {
  wireOverlay(
    dialog,
    signal,
    () => dialog.showModal(),
    () => dialog.close(),
  );
});
