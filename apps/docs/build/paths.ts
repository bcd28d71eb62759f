import { join } from 'node:path';
import { root } from '../../../tools/paths.ts';

export const app = join(root, 'apps/docs');
export const guides = join(root, 'docs');
export const generated = join(app, 'generated');
export const site = join(app, 'dist');
