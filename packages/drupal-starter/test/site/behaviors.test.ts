import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ajax, open, php, press, site, undefinedTags } from './support.ts';

/** How many times one press of its trigger asks the dialog to open. */
async function openings(page) {
  await page.locator('hx-dialog').evaluate((dialog) => {
    window.openings = 0;
    dialog.showModal = () => window.openings++;
  });
  await press(page, 'Visiting hours');
  await page.locator('hx-dialog').evaluate((dialog) => delete dialog.showModal);
  return page.evaluate('window.openings');
}

test('content from BigPipe, and then from AJAX, is upgraded and wired once', async (t) => {
  const page = await open(t, '/behaviors', { admin: true });
  assert.match(
    await (await page.request.get('/behaviors')).text(),
    /data-big-pipe-placeholder-id="[^"]*Behaviors/,
  );
  for (const source of ['BigPipe', 'AJAX']) {
    await page.getByText(`Came by ${source}`).waitFor();
    await page.locator('hx-tooltip #open-dialog').waitFor();
    await page.evaluate('Drupal.attachBehaviors()');
    assert.deepEqual(await undefinedTags(page), []);
    assert.equal(await page.locator('#late hx-tooltip').count(), 1);
    assert.equal(await openings(page), 1);
    await ajax(page, () => page.locator('#reload').click());
  }
});

test('a detach undoes a behaviour on unload, and only then', async (t) => {
  const page = await open(t, '/behaviors');
  await page.evaluate('Drupal.detachBehaviors(document, null, "serialize")');
  assert.equal(await openings(page), 1);
  await page.evaluate('Drupal.detachBehaviors(document)');
  assert.equal(await openings(page), 0);
  assert.equal(await page.locator('#late hx-tooltip').count(), 0);
  await page.evaluate('Drupal.attachBehaviors()');
  assert.equal(await openings(page), 1);
});

test('triggers open a dialog, a drawer, a popover, a toast and a tooltip', async (t) => {
  const page = await open(t, '/behaviors');
  await page.locator('#open-dialog').hover();
  await page.getByText('Opens a dialog').first().waitFor();
  for (const [trigger, text, closer] of [
    ['Visiting hours', 'Every day, from', 'Done'],
    ['Open the drawer', 'Parking is free.', 'Got it'],
    ['Explain', 'Your doctor sends one.', 'Save'],
  ]) {
    assert.equal(await page.getByText(text).isVisible(), false);
    await press(page, trigger);
    await page.getByText(text).waitFor();
    await press(page, closer);
    await page.getByText(text).waitFor({ state: 'hidden' });
  }
  await page.locator('hx-toast').getByText('Your changes were saved.').waitFor();
});

test('a menu item presses the AJAX link that it names', async (t) => {
  const page = await open(t, '/behaviors');
  await press(page, 'More');
  await ajax(page, () => page.locator('hx-menu-item').click());
  await page.getByText('Came by AJAX').waitFor();
});

test('tabs and accordions follow the fragment', async (t) => {
  const page = await open(t, '/behaviors#after');
  await page.getByText('Rest for a day.').waitFor();
  await page.getByText('Your medicines.').waitFor();
  await page.locator('hx-tab[panel=before]').click();
  assert.match(page.url(), /#before$/);
  await page.evaluate(() => (location.hash = 'cost'));
  await page.getByText('Nothing at all.').waitFor();
});

test('a table takes its data from attributes, and names a fault in them', async (t) => {
  const page = await open(t, '/behaviors', { expected: /data-rows/ });
  await page.getByText('St Mary\'s "North" <b>').waitFor();
  const [error] = await Promise.all([
    page.waitForEvent('pageerror'),
    page.evaluate(`document.body.insertAdjacentHTML('beforeend', '<hx-data-table data-rows="[1,"></hx-data-table>');
      Drupal.attachBehaviors()`),
  ]);
  assert.equal(error.message, 'data-rows of hx-data-table is not a JSON array.');
});

test('the audit log records a reveal without the value, and only with the token', async (t) => {
  const page = await open(t, '/behaviors', { admin: true });
  const [response] = await Promise.all([
    page.waitForResponse('**/hx-library/audit'),
    page.locator('hx-phi-field button').first().click(),
  ]);
  assert.equal(response.status(), 204);
  const logged = await php(
    `echo Drupal::database()->query("SELECT variables FROM {watchdog} WHERE type = 'hx_phi_access'")->fetchField();`,
  );
  assert.match(logged, /"reveal".*"sample-mrn"/);
  assert.doesNotMatch(logged, /4321/);

  const data = response.request().postData();
  const headers = { 'X-CSRF-Token': await response.request().headerValue('X-CSRF-Token') };
  assert.equal((await page.request.post('/hx-library/audit', { data })).status(), 403);
  assert.equal(
    (await page.request.post('/hx-library/audit', { data: '{', headers })).status(),
    400,
  );
  assert.equal(
    (await fetch(`${site.origin}/hx-library/audit`, { method: 'POST', body: data })).status,
    403,
  );
});
