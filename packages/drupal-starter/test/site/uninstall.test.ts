// This takes the site apart. Files run in the order of their names, so it must sort last.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { php, site } from './support.ts';

test('an uninstall leaves nothing behind', async () => {
  await php(`Drupal::configFactory()->getEditable('system.theme')->set('default', 'stark')->save();
    Drupal::service('theme_installer')->uninstall(['helix_harbour', 'helix_base']);
    Drupal::service('module_installer')->uninstall(['hx_demo', 'hx_library_audit', 'hx_library']);`);
  assert.equal(
    await php(`echo json_encode(preg_grep('/hx_|helix/', Drupal::configFactory()->listAll()));`),
    '[]',
  );
  const page = await (await fetch(`${site.origin}/user/login`)).text();
  assert.match(page, /Log in/);
  assert.doesNotMatch(page, /helix|hx_library/);
});
