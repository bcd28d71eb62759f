import { join } from 'node:path';

export const starter = join(import.meta.dirname, '..');
/** What the build makes: `modules`, `themes` and `libraries`, laid out as in a web root. */
export const built = join(starter, 'dist');
export const behaviors = join(starter, '../drupal-behaviors/dist');
