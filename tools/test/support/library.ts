import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readElements } from '../../manifest/read.ts';

export const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'));

export const elements = readElements();
