import { basename, join } from 'node:path';
import { build } from 'esbuild';
import { findElements, src } from '../../lib/components.ts';

const classFiles = new Set(findElements().map(({ file }) => basename(file, '.ts')));

/**
 * The source of one element, without comments: its class and whatever that really uses, short of
 * other elements that it doesn't extend.
 */
export async function codeOf(file, superclasses) {
  const { outputFiles } = await build({
    entryPoints: [join(src, file)],
    bundle: true,
    format: 'esm',
    packages: 'external',
    minifyWhitespace: true,
    legalComments: 'none',
    write: false,
    plugins: [
      {
        name: 'one-element',
        setup(bundler) {
          bundler.onResolve({ filter: /\/(hx-[\w-]+|index)\.js$/ }, ({ path, resolveDir }) => {
            if (basename(resolveDir) === 'lazy' && path === './index.js') return undefined;
            const name = basename(path, '.js');
            const isOther = name === 'index' || (classFiles.has(name) && !superclasses.has(name));
            return isOther ? { external: true } : undefined;
          });
        },
      },
    ],
  });
  return outputFiles[0].text;
}
