import type { Plugin } from 'vite';

/** The library's `sideEffects` list names built files, and would drop the source's registrations. */
export const keepRegistrations: Plugin = {
  name: 'keep-registrations',
  transform: (code, id) =>
    /hx-library\/src\/.*index\.ts$/.test(id) ? { code, map: null, moduleSideEffects: true } : null,
};
