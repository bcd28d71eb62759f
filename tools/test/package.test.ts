import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { library, root } from '../lib/paths.ts';
import { elements, readJson } from './support/library.ts';

const inNode = (code) =>
  execFileSync(process.execPath, ['--input-type=module', '-e', code], { cwd: library }).toString();

it('exports every class and the registries from the package root, in plain Node', async () => {
  const all = await import(pathToFileURL(join(library, 'lib/all.js')));
  for (const { name, tagName } of elements) {
    assert.equal(typeof all[name], 'function', name);
    assert.equal(customElements.get(tagName), all[name], tagName);
  }
  assert.equal(typeof all.registerIconLibrary, 'function');
  assert.equal(typeof all.HelixBrandRegistry.register, 'function');
});

it('registers nothing from the class-only paths and the API', () => {
  const tags = elements.map(({ tagName }) => tagName);
  const registered = inNode(`
    import '@helixui/library/api';
    const tags = ${JSON.stringify(tags)};
    for (const tag of tags) await import('@helixui/library/classes/' + tag);
    console.log(tags.filter((tag) => customElements.get(tag)).join());`);
  assert.equal(registered.trim(), '');
});

it('keeps the imports by which an entry registers what it renders', () => {
  const imports = globSync('components/*/index.ts', { cwd: join(library, 'src') }).flatMap((file) =>
    (readFileSync(join(library, 'src', file), 'utf8').match(/(?<=^import ')[^']+/gm) ?? []).map(
      (path) => [file.replace(/ts$/, 'js'), path],
    ),
  );
  assert.ok(imports.length);
  const lost = imports.filter(
    ([file, path]) => !readFileSync(join(library, 'lib', file), 'utf8').includes(path),
  );
  assert.deepEqual(lost, []);
});

it('bundles with each entry the tokens that it reads', async () => {
  const { outputFiles } = await build({
    entryPoints: globSync('lib/components/*/index.js', { cwd: library }),
    absWorkingDir: library,
    packages: 'external',
    bundle: true,
    format: 'esm',
    outdir: 'unwritten',
    write: false,
  });
  const { light: tokens } = readJson(root, 'packages/hx-tokens/dist/tokens.json');
  const missing = outputFiles.flatMap(({ path, text }) =>
    [...text.matchAll(/var\((--hx-[\w-]+)\)/g)]
      .filter(([, name]) => name in tokens && !text.includes(`${name}:`))
      .map(([, name]) => `${path.split(/[/\\]/).at(-2)} ${name}`),
  );
  assert.deepEqual([...new Set(missing)], []);
});

it('observes exactly the attributes that the manifest lists, with their aliases', async () => {
  const all = await import(pathToFileURL(join(library, 'lib/all.js')));
  for (const { name, attributes } of elements) {
    const observed = all[name].observedAttributes.filter((each) => !each.startsWith('aria-'));
    const fromFields = attributes.filter(({ fieldName }) => fieldName);
    const spellings = (list) => list.flatMap((each) => [each.name, each.alias ?? []].flat());
    assert.deepEqual(
      observed.filter((each) => !spellings(attributes).includes(each)),
      [],
      `${name} hides`,
    );
    assert.deepEqual(
      spellings(fromFields).filter((each) => !all[name].observedAttributes.includes(each)),
      [],
      `${name} ignores`,
    );
  }
});

it('needs no other package of ours, for code or for types', () => {
  const files = globSync('lib/**/*.{js,ts}', { cwd: library });
  const needing = files.filter((file) =>
    /^(import|export)\b.*['"]@helixui\/|import\(['"]@helixui\//m.test(
      readFileSync(join(library, file), 'utf8'),
    ),
  );
  assert.deepEqual(needing, []);
});

it('offers the same package from the repository root as from its own folder', () => {
  const [outer, inner] = [root, library].map((folder) => readJson(folder, 'package.json'));
  for (const field of ['exports', 'sideEffects', 'types', 'customElements', 'dependencies']) {
    const moved = JSON.stringify(outer[field]).replaceAll('packages/hx-library/', '');
    assert.deepEqual(JSON.parse(moved), inner[field], field);
  }
});

it('locks dependencies without naming a registry', () => {
  assert.doesNotMatch(readFileSync(join(root, 'pnpm-lock.yaml'), 'utf8'), /tarball:/);
});

it('bundles with no warning', async () => {
  const { warnings } = await build({
    entryPoints: [join(library, 'lib/all.js')],
    bundle: true,
    format: 'esm',
    packages: 'external',
    write: false,
    logLevel: 'silent',
  });
  assert.deepEqual(
    warnings.map(({ text }) => text),
    [],
  );
});

it('guards against page translators in every entry but those that draw only slots', async () => {
  const { metafile } = await build({
    entryPoints: globSync('lib/components/*/index.js', { cwd: library }),
    absWorkingDir: library,
    bundle: true,
    format: 'esm',
    packages: 'external',
    outdir: 'unwritten',
    write: false,
    metafile: true,
    logLevel: 'silent',
  });
  const unguarded = Object.entries(metafile.outputs)
    .filter(([, { inputs }]) => !inputs['lib/core/translation.js']?.bytesInOutput)
    .map(([path]) => path.split('/')[1]);
  assert.deepEqual(unguarded.sort(), [
    'hx-button',
    'hx-container',
    'hx-grid',
    'hx-grid-item',
    'hx-stack',
    'hx-style-scope',
    'hx-visually-hidden',
  ]);
});
