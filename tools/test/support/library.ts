import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { library } from '../../paths.ts';

export const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'));

/** The elements of the built manifest. */
export const elements = readJson(library, 'custom-elements.json').modules.flatMap(
  ({ declarations }) => declarations,
);
