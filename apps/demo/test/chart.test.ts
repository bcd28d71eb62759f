import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { it } from 'node:test';
import { itHoldsStill, open } from './support.ts';

it('names the patient, and logs a reveal', async (t) => {
  const page = await open(t, '/chart.html');
  await page.getByRole('region', { name: 'Patient' }).getByText('TEST-0048213').waitFor();
  assert.equal(await page.getByText('000-12-3456').count(), 0);
  await page.getByRole('button', { name: 'Show Social Security number' }).click();
  await page.getByText('000-12-3456').waitFor();
  await page.getByText('reveal ssn').waitFor();
});

it('searches, sorts and downloads the results', async (t) => {
  const page = await open(t, '/chart.html');
  const grid = page.getByRole('grid', { name: 'Results' });
  assert.equal(await grid.getAttribute('aria-rowcount'), '100001');
  await page.getByRole('searchbox').fill('potassium');
  await page.getByText('20,000 rows').waitFor();
  await grid.getByRole('button', { name: 'Result' }).dblclick();
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Download' }).click();
  const lines = (await readFile(await (await download).path(), 'utf8')).split('\r\n');
  assert.equal(lines.length, 20_001);
  assert.match(lines[1], /^Potassium,6\.4,mmol\/L,High,/);
});

itHoldsStill('/chart.html', [1280, 320], 720);
