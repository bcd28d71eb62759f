import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build, type Plugin } from 'esbuild';
import { library } from './paths.ts';

interface Options {
  /** The folder whose packages the code imports. */
  from?: string;
  lit?: boolean;
  /** Whether code behind an `import()` counts. Floating UI's never does. */
  lazy?: boolean;
}

export const gzippedSize = (contents: Uint8Array) => gzipSync(contents, { level: 9 }).length;

/**
 * Puts empty variables in place of the exports of the packages that `filter` matches. Marking them
 * external would add an `import` statement to each of our modules, which no app's bundle has.
 */
const leaveOut = (filter: RegExp): Plugin => ({
  name: 'leave-out',
  setup(bundler) {
    const { resolve } = createRequire(join(library, 'package.json'));
    bundler.onResolve({ filter }, ({ path }) => ({ path, namespace: 'left-out' }));
    bundler.onLoad({ filter, namespace: 'left-out' }, async ({ path }) => {
      const module = (await import(pathToFileURL(resolve(path)).href)) as object;
      const names = Object.keys(module).filter((name) => /^(?!default$)\w+$/.test(name));
      return { contents: `export var ${names.join()};` };
    });
  },
});

const leaveOutLazy: Plugin = {
  name: 'leave-out-lazy',
  setup(bundler) {
    bundler.onResolve({ filter: /./ }, ({ kind }) =>
      kind === 'dynamic-import' ? { external: true } : undefined,
    );
  },
};

/** The bytes, minified and gzipped, that `code` adds to an app that esbuild bundles. */
export async function bundledSize(code: string, { from = library, lit, lazy }: Options = {}) {
  const { outputFiles } = await build({
    stdin: { contents: code, resolveDir: from },
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    legalComments: 'none',
    write: false,
    logLevel: 'silent',
    plugins: [
 leaveOut(lit ? /^@floating-ui\// : /^(@floating-ui\/|@lit\/|lit$|lit\/)/),
 ...(lazy ? [] : [leaveOutLazy]),
 ],
  });
  return gzippedSize(Buffer.concat(outputFiles.map(({ contents }) => contents)));
}

export const kilobytes = (bytes: number) => (bytes / 1024).toFixed(2);
