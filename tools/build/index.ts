// Builds @helixui/library: lib/ for bundlers, dist/ for script tags, and the manifest.
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { Worker } from 'node:worker_threads';
import { buildDist, dist } from './dist.ts';
import { buildLib, lib } from './lib.ts';

for (const folder of [lib, dist]) rmSync(folder, { recursive: true, force: true });

await Promise.all([
  once(new Worker(new URL('types.ts', import.meta.url)), 'exit'),
  buildLib().then(buildDist),
]);
