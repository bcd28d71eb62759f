import { join } from 'node:path';

export const root = join(import.meta.dirname, '../..');
export const library = join(root, 'packages/hx-library');
export const dist = join(library, 'dist');
export const reports = join(root, 'reports');
