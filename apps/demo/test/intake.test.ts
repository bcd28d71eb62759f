import assert from 'node:assert/strict';
import { it } from 'node:test';
import { itHoldsStill, open, origin } from './support.ts';

async function fillIn(page) {
  await page.getByRole('textbox', { name: 'First name' }).fill('<b>Sample');
  await page.getByRole('textbox', { name: 'Last name' }).fill('Patient');
  await page.getByRole('textbox', { name: 'Email' }).fill('sample@example.com');
  await page.getByRole('textbox', { name: 'Phone' }).pressSequentially('5550100123');
  await page.getByRole('radio', { name: 'Text message' }).check();
  await page.getByRole('combobox', { name: 'Clinic' }).selectOption('cardiology');
  await page.getByRole('checkbox', { name: 'Fever' }).check();
  await page.getByRole('textbox', { name: 'talk about' }).fill('Sleep & diet');
  await page.getByRole('checkbox', { name: 'may keep' }).check();
}

async function send(page) {
  await page.getByRole('button', { name: 'Send' }).click();
  await page.waitForURL('**/intake');
  return (await page.getByRole('row').allInnerTexts()).map((row) => row.replace('\t', '='));
}

const posted = [
  'given-name=<b>Sample',
  'family-name=Patient',
  'email=sample@example.com',
  'phone=(555) 010-0123',
  'contact=text',
  'clinic=cardiology',
  'symptoms=fever',
  'reason=Sleep & diet',
  'consent=yes',
];

it('lists the errors of an empty form, and leads to a field', async (t) => {
  const page = await open(t, '/');
  await page.getByRole('button', { name: 'Send' }).click();
  await page.getByRole('heading', { name: 'There are 5 problems' }).waitFor();
  await page.getByRole('link', { name: 'Last name: Fill in this field' }).click();
  assert.equal(await page.evaluate(() => document.activeElement.name), 'family-name');
});

it('posts what was entered, and posts it again after Back', async (t) => {
  const page = await open(t, '/');
  await fillIn(page);
  assert.deepEqual(await send(page), posted);
  await page.goBack();
  assert.equal(await page.getByRole('textbox', { name: 'Last name' }).inputValue(), 'Patient');
  assert.deepEqual(await send(page), posted);
});

itHoldsStill('/', [1280, 360], 900);

it('refuses a body that is no form, and a file that it does not serve', async () => {
  assert.equal((await fetch(`${origin}/intake`, { method: 'POST', body: '{}' })).status, 400);
  assert.equal((await fetch(`${origin}/dist/..%2fpackage.json`)).status, 404);
});
