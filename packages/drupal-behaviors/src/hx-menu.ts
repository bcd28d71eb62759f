import { behavior } from './shared/behavior.js';

// An item stands in for a link or a button that Drupal has wired, such as a `use-ajax` link.
behavior('hxMenu', '[data-drupal-menu]', (menu, signal) => {
  const onSelect = (event: Event) => {
    const { item } = (event as CustomEvent<{ item?: HTMLElement }>).detail;
    const selector = item?.dataset['targetSelector'];
    const target = selector && document.querySelector<HTMLElement>(selector);
    if (!target) return;
    // Drupal's AJAX buttons act on mousedown, and its links on click.
    target.dispatchEvent(new MouseEvent('mousedown', { bubbles: true, cancelable: true }));
    target.click();
  };
  menu.addEventListener('hx-select', onSelect, { signal });
});
