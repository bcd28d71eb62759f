// What a page's scripts cost on a slow network, computed from their import graph.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { buildSync } from 'esbuild';
import { findElements } from './components.ts';
import { dist } from './paths.ts';
import { gzippedSize } from './size.ts';

/** Lighthouse's slow 4G. */
const roundTripMs = 150;
const bitsPerMs = 1600;

export interface PageLoad {
  requests: number;
  roundTrips: number;
  /** Each file gzipped alone, as a server sends it. */
  bytes: number;
  ms: number;
}

/** The files that a module must have before it runs. An `import()` is not among them. */
function importsOf(file: string): string[] {
  const { metafile } = buildSync({
    entryPoints: [file],
    format: 'esm',
    write: false,
    metafile: true,
    logLevel: 'silent',
  });
  return Object.values(metafile.outputs)
    .flatMap(({ imports }) => imports)
    .filter(({ kind }) => kind === 'import-statement')
    .map(({ path }) => join(dirname(file), path));
}

/**
 * Each stage is a list of files in `folder` that are asked for together, once the stage before has
 * run: a loader, say, and then what it finds. Each level of imports takes a round trip.
 */
export function pageLoad(folder: string, ...stages: string[][]): PageLoad {
  const fetched = new Set<string>();
  let roundTrips = 0;
  for (const stage of stages) {
    let level = stage.map((file) => join(folder, file));
    while ((level = [...new Set(level).difference(fetched)]).length) {
      roundTrips++;
      for (const file of level) fetched.add(file);
      level = level.flatMap(importsOf);
    }
  }
  const bytes = [...fetched].reduce((sum, file) => sum + gzippedSize(readFileSync(file)), 0);
  const ms = roundTrips * roundTripMs + (bytes * 8) / bitsPerMs;
  return { requests: fetched.size, roundTrips, bytes, ms };
}

/** The files of `dist/` that these tags need, by `graph.json`. */
export function filesFor(tags: string[]): string[] {
  const graph = JSON.parse(readFileSync(join(dist, 'graph.json'), 'utf8')) as Record<
    string,
    string[]
  >;
  const entries = new Map(findElements().map(({ tag, entry }) => [tag, entry]));
  const files = tags.map((tag) => {
    if (!entries.has(tag)) throw new Error(`${tag} is not one of our elements.`);
    return `components/${entries.get(tag)}/index.js`;
  });
  return [...new Set(files.flatMap((file) => [file, ...(graph[file] ?? [])]))];
}
