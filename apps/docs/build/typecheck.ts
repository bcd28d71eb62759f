import { run } from './run.ts';

await run('node build/prepare.ts && astro check --minimumSeverity warning');
