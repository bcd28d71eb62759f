import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { starter } from '../src/paths.ts';

const folder = join(starter, 'modules/hx_library/components/patterns');

export const patterns = readdirSync(folder).map((name) => ({
  name,
  twig: readFileSync(join(folder, name, `${name}.twig`), 'utf8'),
  definition: parse(readFileSync(join(folder, name, `${name}.component.yml`), 'utf8')),
}));
