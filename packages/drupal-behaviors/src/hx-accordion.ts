import { behavior } from './shared/behavior.js';
import { onFragment } from './shared/fragment.js';

behavior('hxAccordion', 'hx-accordion[data-drupal-accordion]', (accordion, signal) => {
  const items = () =>
    [...accordion.querySelectorAll('hx-accordion-item')].filter(
      (item) => item.closest('hx-accordion') === accordion && !item.disabled,
    );

  onFragment(signal, (id) => {
    const item = items().find((candidate) => candidate.contains(document.getElementById(id)));
    if (item) item.expanded = true;
  });
  const [first] = items();
  if (first && 'openFirst' in accordion.dataset && !items().some(({ expanded }) => expanded))
    first.expanded = true;
});
