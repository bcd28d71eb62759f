import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { build } from 'vite';
import { findElements, findEntries, findLocales, sourceFiles, src } from '../lib/components.ts';
import { write } from '../lib/files.ts';
import { library, root } from '../lib/paths.ts';
import { keepRegistrations } from './keep-registrations.ts';
import { minifyLiterals } from './minify-literals.ts';
import { smallDecorators } from './small-decorators.ts';
import { scriptTargets } from './targets.ts';

export const lib = join(library, 'lib');

/** What an app installs beside the library. */
const dependencies = Object.keys(
  (JSON.parse(readFileSync(join(library, 'package.json'), 'utf8')) as { dependencies: object })
    .dependencies,
);

/** The registries of icons and brands, which the library exports as its own. */
export const registries = ['hx-icons/dist/index', 'hx-tokens/dist/brand-registry'].map((path) =>
  join(root, 'packages', path),
);

/** Modules that only gather others. Each is its own declaration file too. */
function barrels(): Record<string, string[]> {
  const elements = findElements();
  const all = ['./api.js', ...findEntries().map((entry) => `./components/${entry}/index.js`)];
  return Object.fromEntries([
    ['api', ['./index.js', ...registries.map((path) => `./${placeInLib(path)}.js`)]],
    ['all', all],
    ...findLocales().map((code) => [`locales/${code}`, [`../i18n/locales/${code}.js`]]),
    ...elements.map(({ tag, file }) => [`classes/${tag}`, [`../${file.replace(/ts$/, 'js')}`]]),
    ...elements
      .filter(({ tag, entry }) => tag !== entry)
      .map(({ tag, entry }) => [`components/${tag}/index`, [`../${entry}/index.js`]]),
  ] as [string, string[]][]);
}

/**
 * Has a bundler put all style sheets together, and all messages, ahead of the code. gzip looks back
 * only 32 KB, so the whole library packs 4% smaller that way.
 */
const likeWithLike = () =>
  ['{styles/*,components/*/*.styles}.ts', '**/*.messages.ts']
    .flatMap((pattern) => sourceFiles(pattern))
    .map((file) => `export {} from './${file.replace(/ts$/, 'js')}';\n`)
    .join('');

/** Where a module goes in `lib/`, less its extension. Our other packages go in `vendor/`. */
export function placeInLib(file: string) {
  const path = relative(root, file).replaceAll('\\', '/');
  return path
    .replace(/^packages\/hx-library\/src\//, '')
    .replace(/^packages\/hx-(\w+)\/dist\//, 'vendor/$1/')
    .replace(/(\.d)?\.[jt]s$/, '');
}

/** The build for bundlers and Node: a module for each source file, with Lit left outside. */
export async function buildLib() {
  const entries = [
    ...sourceFiles(
      '{index.ts,jsdom.ts,development/index.ts,fhir/index.ts,i18n/locales/*.ts,components/hx-*/index.ts}',
    ).map((file) => join(src, file)),
    ...findElements().map(({ file }) => join(src, file)),
    ...registries.map((path) => `${path}.js`),
  ];
  await build({
    configFile: false,
    root: library,
    logLevel: 'warn',
    plugins: [
      { name: 'minify-literals', transform: minifyLiterals },
      smallDecorators,
      keepRegistrations,
    ],
    build: {
      outDir: lib,
      emptyOutDir: false,
      minify: false,
      target: scriptTargets,
      reportCompressedSize: false,
      lib: { entry: [...new Set(entries)], formats: ['es'] },
      rolldownOptions: {
        external: (id) => dependencies.some((name) => id === name || id.startsWith(`${name}/`)),
        checks: { bundlerTimings: false },
        // An inlined constant leaves a bare import of its module, which an app's bundler warns of.
        optimization: { inlineConst: false },
        output: {
          preserveModules: true,
          entryFileNames: ({ facadeModuleId: id, name }) =>
            id && !id.startsWith('\0')
              ? `${placeInLib(id)}.js`
              : `vendor/${name.replace(/.*[/_]/, '')}.js`,
        },
      },
    },
  });
  for (const [name, modules] of Object.entries(barrels())) {
    const text = modules.map((path) => `export * from '${path}';\n`).join('');
    write(join(lib, `${name}.js`), (name === 'all' ? likeWithLike() : '') + text);
    write(join(lib, `${name}.d.ts`), text);
  }
}
