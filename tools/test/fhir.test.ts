import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import {
  answered,
  calculated,
  ext,
  flat,
  form,
  intake,
  intakeAnswers,
  item,
  response,
  sleepCheck,
  valueAt,
} from '../../packages/hx-library/test/questionnaires.ts';
import { library, root } from '../lib/paths.ts';
import { sampleForm } from '../lib/sample-form.ts';
import { gzippedSize, kilobytes } from '../lib/size.ts';
import { assertR4 } from './support/fhir-validator.ts';
import { siteWithDist, strictPolicy } from './support/site.ts';

const { checkResponse } = await import(pathToFileURL(join(library, 'lib/fhir/index.js')));
const site = await siteWithDist('/dist', { 'content-security-policy': strictPolicy });
const script = '<script type="module" src="dist/index.js"></script>';

it('has a validator that can refuse', () => {
  assert.throws(() => assertR4(response([answered('a', { valueDate: 'March' })])));
});

it('checks a response and extracts Observations in Node, as valid R4', async () => {
  const code = [{ system: 'http://loinc.org', code: '29463-7' }];
  const extension = [ext('sdc-questionnaire-observationExtract', { valueBoolean: true })];
  const kg = ext('questionnaire-unit', {
    valueCoding: { system: 'http://unitsofmeasure.org', code: 'kg' },
  });
  const { observations } = await checkResponse(
    form(
      [
        item('panel', 'group', {
          code,
          item: [item('w', 'decimal', { code, extension: [kg] }), item('note', 'string')],
        }),
      ],
      { extension },
    ),
    response([answered('w', { valueDecimal: 71.5 }), answered('note', { valueString: 'x' })], {
      id: 'r',
      subject: { reference: 'Patient/1' },
    }),
  );
  assertR4(observations);
  const [weight, panel] = observations.entry;
  assert.deepEqual(
    [observations.entry.length, weight.resource.valueQuantity.value, panel.resource.hasMember],
    [2, 71.5, [{ reference: weight.fullUrl }]],
  );
  assert.deepEqual(
    flat((await checkResponse(intake, intakeAnswers)).response),
    flat(intakeAnswers),
  );
});

it('gives valid R4 after every key, by script tag and under a strict policy', async (t) => {
  const { page, requests } = await site.open(t, `${script}<hx-questionnaire></hx-questionnaire>`);
  const _text = {
    extension: [ext('rendering-xhtml', { valueString: '<b style="color:red">Hello</b>' })],
  };
  await page.evaluate(
    (questionnaire) => {
      const element = Object.assign(document.querySelector('hx-questionnaire'), { questionnaire });
      globalThis.seen = [];
      element.addEventListener('hx-change', ({ detail }) => globalThis.seen.push(detail.response));
    },
    form([item('hi', 'display', { _text }), ...intake.item, ...sleepCheck.item]),
  );
  await page.locator('b', { hasText: 'Hello' }).waitFor();
  for (const [name, text] of [
    ['Full name', ' Ada'],
    ['Date of birth', '1980-03-24'],
    ['Weight', '71.5x'],
    ['Dose', '-0.5'],
  ])
    await page.getByLabel(name).first().pressSequentially(text);
  await page.getByRole('radio', { name: 'Every night' }).first().press('Space');
  await page.locator('output', { hasText: '3' }).waitFor();
  const seen = await page.evaluate(() => globalThis.seen);
  assert.equal(
    flat(seen.at(-1)).join(),
    'name= Ada,born=1980-03-24,dose=-0.5,awake=Every night,score=3',
  );
  assert.ok(requests.some((url) => url.includes('fhirpath')));
  seen.forEach(assertR4);
});

it('fetches no engine for a form that has no expression', async (t) => {
  const { page, requests } = await site.open(
    t,
    `${script}<hx-questionnaire questionnaire='${JSON.stringify(intake)}'></hx-questionnaire>`,
  );
  await page.getByLabel('Full name').waitFor();
  assert.deepEqual(
    requests.filter((url) => /fhirpath|rich-text/.test(url)),
    [],
  );
});

it('fetches no more than its budget in an app that esbuild has split', async (t) => {
  const contents = "import '@helixui/library/components/hx-questionnaire';";
  await build({
    stdin: { contents, resolveDir: library },
    bundle: true,
    minify: true,
    splitting: true,
    format: 'esm',
    target: 'es2022',
    outdir: join(site.folder, 'app'),
  });
  const { page, requests } = await site.open(
    t,
    `<script type="module" src="app/stdin.js"></script>
    <hx-questionnaire questionnaire='${JSON.stringify(sampleForm(10))}'></hx-questionnaire>`,
  );
  await page.getByRole('textbox', { name: 'Question 8' }).waitFor();
  const bytes = requests
    .filter((url) => url.endsWith('.js'))
    .map((url) => gzippedSize(readFileSync(join(site.folder, new URL(url).pathname))))
    .reduce((sum, size) => sum + size);
  const { questionnaire } = JSON.parse(readFileSync(join(root, 'bundle-budgets.json'), 'utf8'));
  t.diagnostic(`${kilobytes(bytes)} KB`);
  assert.ok(bytes <= questionnaire.bundledKb * 1024, `${kilobytes(bytes)} KB`);
});

it('says what it could not fetch, keeps the answers, and has it once the network is back', async (t) => {
  const { page } = await site.open(t, `${script}<hx-questionnaire>`, /failed|ERR_INTERNET/i);
  const show = (questionnaire) =>
    page.locator('hx-questionnaire').evaluate((element, given) => {
      element.questionnaire = given;
      return element.updateComplete;
    }, questionnaire);
  await show(form([item('Name', 'string')]));
  await page.context().setOffline(true);
  await show(
    form([
      item('Dose', 'integer'),
      item('Taken at', 'time'),
      calculated('Daily', `${valueAt('Dose')} * 2`),
    ]),
  );
  await page.getByText('This question can’t be shown.').waitFor();
  await page.getByText('This could not be calculated.').waitFor();
  await page.getByLabel('Dose').fill('21');
  await page.context().setOffline(false);
  await page.getByRole('combobox', { name: 'Taken at' }).waitFor();
  await page.getByText('42').waitFor();
  assert.equal(await page.getByLabel('Dose').inputValue(), '21');
});
