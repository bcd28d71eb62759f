import assert from 'node:assert/strict';
import { it } from 'node:test';
import { build } from 'esbuild';
import { JSDOM, VirtualConsole } from 'jsdom';
import { library } from '../paths.ts';
import { elements } from './support/library.ts';

const { outputFiles } = await build({
  stdin: {
    contents: `import '@helixui/library/jsdom'; import '@helixui/library';`,
    resolveDir: library,
  },
  bundle: true,
  write: false,
  logLevel: 'error',
});

async function mount(t, markup) {
  const problems = [];
  const virtualConsole = new VirtualConsole().on('jsdomError', ({ message }) =>
    problems.push(message),
  );
  const { window } = new JSDOM('<html lang="en">', {
    runScripts: 'outside-only',
    pretendToBeVisual: true,
    url: 'http://localhost/',
    virtualConsole,
  });
  t.after(() => window.close());
  window.eval(outputFiles[0].text);
  const { body } = window.document;
  body.innerHTML = markup;
  for (const element of body.children)
    await element.updateComplete.catch((error) => problems.push(`${element.localName}: ${error}`));
  assert.deepEqual(problems, []);
  return [...body.children];
}

it('mounts every element under jsdom, with the one setup import', async (t) => {
  const mounted = await mount(
    t,
    elements.map(({ tagName }) => `<${tagName}></${tagName}>`).join(''),
  );
  assert.deepEqual(
    mounted.filter((one) => !one.hasUpdated).map((one) => one.localName),
    [],
  );
});

it('validates a field, sends its events and opens a dialog under jsdom', async (t) => {
  const [field, dialog] = await mount(
    t,
    '<hx-text-input required></hx-text-input><hx-dialog></hx-dialog>',
  );
  const [input, heard] = [field.shadowRoot.querySelector('input'), []];
  field.addEventListener('hx-input', ({ detail }) => heard.push(detail.value));
  assert.deepEqual([field.checkValidity(), field.validationMessage], [false, 'Fill in this field']);
  input.value = 'Ada';
  input.dispatchEvent(new field.ownerDocument.defaultView.Event('input'));
  assert.deepEqual([heard, field.checkValidity()], [['Ada'], true]);
  dialog.showModal();
  assert.equal(dialog.shadowRoot.querySelector('dialog').open, true);
});
