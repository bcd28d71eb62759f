/** Binds an exposed filter's `hx-button` as Views binds a native one. */
export function bindExposedButton(button: HTMLElement): void {
  // Views leaves Reset to reload the page.
  if (button.dataset['drupalSelector']?.startsWith('edit-reset')) return;
  const form = button.closest('form');
  const view = Object.values(Drupal.views?.instances ?? {}).findLast(
    ({ $exposed_form }) => form && $exposed_form?.is(form),
  );
  if (view) Drupal.ajax?.({ ...view.element_settings, base: button.id, element: button });
}
