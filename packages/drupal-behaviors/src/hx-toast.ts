import type { HelixToast } from '@helixui/library';
import { behavior } from './shared/behavior.js';
import { onTrigger } from './shared/triggers.js';

behavior<HelixToast>('hxToast', 'hx-toast[data-drupal-toast]', (toast, signal) => {
  if (toast.dataset['triggerSelector']) onTrigger(toast, signal, () => toast.show());
  else toast.show();
  signal.addEventListener('abort', () => toast.hide());
});
