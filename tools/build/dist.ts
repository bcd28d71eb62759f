import { createHash } from 'node:crypto';
import { cpSync, globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { transform as transformScript } from 'esbuild';
import { transform as transformCss } from 'lightningcss';
import { build } from 'vite';
import { findElements, findLocales, sourceFiles, src } from '../lib/components.ts';
import { write } from '../lib/files.ts';
import { dist, library, root } from '../lib/paths.ts';
import { chunkGroups, flattenImports, type Graph } from './chunks.ts';
import { propertiesSheet } from '../theming/sheet.ts';
import { fhirModel } from './fhir-model.ts';
import { lib } from './lib.ts';
import { cssOptions, scriptTargets } from './targets.ts';

const read = (...path: string[]) => readFileSync(join(...path), 'utf8');

/** Bundles modules of `lib/`, by their names in `dist/`, with all that they import. */
async function bundle(entries: Record<string, string>, groups: typeof chunkGroups = []) {
  const graph: Graph = {};
  await build({
    configFile: false,
    root: library,
    logLevel: 'warn',
    plugins: [{ name: 'fhir-model', load: fhirModel }, flattenImports(graph)],
    resolve: { conditions: ['browser', 'production'] },
    build: {
      outDir: dist,
      emptyOutDir: false,
      target: scriptTargets,
      reportCompressedSize: false,
      // Library mode, because an app build wraps each import() in a preloader for its own base URL.
      lib: {
        entry: Object.fromEntries(
          Object.entries(entries).map(([name, file]) => [name, join(lib, file)]),
        ),
        formats: ['es'],
      },
      rolldownOptions: {
        preserveEntrySignatures: 'allow-extension',
        checks: { bundlerTimings: false, ineffectiveDynamicImport: false },
        output: {
          minify: true,
          comments: false,
          codeSplitting: { groups },
          entryFileNames: '[name].js',
          chunkFileNames: 'chunks/[name]-[hash].js',
        },
      },
    },
  });
  return graph;
}

async function buildAutoloader(graph: Graph) {
  const entries = Map.groupBy(findElements(), ({ entry }) => entry);
  const needs = (entry: string) => graph[`components/${entry}/index.js`] ?? [];
  const files = [...new Set([...entries.keys()].flatMap(needs))];
  // Entries that need the same files share a line, and the entry's own tag leads its parts.
  const lines = Map.groupBy(entries, ([entry]) =>
    needs(entry)
      .map((file) => files.indexOf(file))
      .join(),
  );
  const table = [...lines].map(([indexes, members]) => [
    members
      .map(([entry, elements]) => [...new Set([entry, ...elements.map(({ tag }) => tag)])].join())
      .join(' ')
      .replaceAll('hx-', ''),
    ...indexes.split(',').map(Number),
  ]);
  const { code } = await transformScript(read(import.meta.dirname, 'autoloader.ts'), {
    loader: 'ts',
    format: 'esm',
    minify: true,
    target: 'es2022',
    define: { FILES: JSON.stringify(files), TABLE: JSON.stringify(table) },
  });
  write(join(dist, 'autoloader.js'), code);
}

function buildCss() {
  const tokens = read(root, 'packages/hx-tokens/dist/tokens.css');
  const sheets = [...sourceFiles('styles/*.css'), ...sourceFiles('components/*/*.light.css')];
  // What a server has rendered already has its size, and must not get a stand-in's on top.
  const light = sheets.map((sheet) =>
    read(src, sheet).replaceAll(':not(:defined)', ':not(:defined, [defer-hydration])'),
  );
  const files = { 'helix-tokens.css': tokens, 'helix-all.css': [tokens, ...light].join('\n') };
  for (const [filename, text] of Object.entries(files)) {
    const { code } = transformCss({ ...cssOptions, filename, code: Buffer.from(text) });
    write(join(dist, 'css', filename), code.toString());
  }
  write(join(dist, 'css/helix-properties.css'), propertiesSheet());
}

/** Minifying drops licence comments, so the notices of all that is bundled ship as files. */
function copyAssets() {
  const icons = join(root, 'packages/hx-icons/dist');
  cpSync(join(icons, 'svg'), join(dist, 'icons'), { recursive: true });
  const notices = [
    `HelixUI\n\n${read(root, 'LICENSE')}`,
    ...['lit', '@floating-ui/dom', 'marked', 'dompurify', 'd3-array', 'd3-time', 'uqr'].map(
      (name) => `${name}\n\n${read(library, 'node_modules', name, 'LICENSE')}`,
    ),
    `fhirpath\n\n${read(library, 'node_modules/fhirpath/LICENSE.md')}`,
    // Its package holds no licence file. The terms are MIT, as ours are.
    `@cfworker/json-schema\n\n${read(root, 'LICENSE').replace(/^Copyright.*/m, 'Copyright (c) Jeremy Danyow')}`,
    'The licences of the glyphs are in icons/.\n',
  ];
  write(join(dist, 'LICENSES.txt'), notices.join('\n---\n\n'));
}

export function writeIntegrity() {
  const hashes = globSync('**/*.{js,css}', { cwd: dist })
    .map((path) => path.replaceAll('\\', '/'))
    .sort()
    .map((path) => [
      path,
      `sha384-${createHash('sha384').update(read(dist, path)).digest('base64')}`,
    ]);
  write(join(dist, 'integrity.json'), `${JSON.stringify(Object.fromEntries(hashes), null, 2)}\n`);
}

/** The build for script tags, made from `lib/`. It works alone, from any URL. */
export async function buildDist() {
  const parts = [
    ...findElements().map(({ tag }) => `components/${tag}/index`),
    ...findLocales().map((code) => `locales/${code}`),
  ].map((name) => [name, `${name}.js`] as const);
  const [whole, split] = await Promise.all([
    bundle({ index: 'all.js' }),
    bundle({ api: 'api.js', ...Object.fromEntries(parts) }, chunkGroups),
  ]);
  await buildAutoloader(split);
  const graph = Object.entries({ ...whole, ...split }).sort(([a], [b]) => (a < b ? -1 : 1));
  write(join(dist, 'graph.json'), `${JSON.stringify(Object.fromEntries(graph), null, 2)}\n`);
  buildCss();
  copyAssets();
}
