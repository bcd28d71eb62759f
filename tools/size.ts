import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { library } from './paths.ts';

interface Options {
  /** The folder whose packages the code imports. */
  from?: string;
  lit?: boolean;
  /** Whether code behind an `import()` counts. Floating UI's never does. */
  lazy?: boolean;
}

export const gzippedSize = (contents: Uint8Array) => gzipSync(contents, { level: 9 }).length;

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
    external: lit ? [] : ['lit', '@lit/*'],
    plugins: [
      {
        name: 'leave-out-lazy',
        setup(bundler) {
          bundler.onResolve({ filter: /./ }, ({ kind, path }) =>
            (kind === 'dynamic-import' && !lazy) || path.startsWith('@floating-ui/')
              ? { external: true }
              : undefined,
          );
        },
      },
    ],
  });
  return gzippedSize(Buffer.concat(outputFiles.map(({ contents }) => contents)));
}

export const kilobytes = (bytes: number) => (bytes / 1024).toFixed(2);
