'use client';

import '@lit-labs/ssr-react/enable-lit-ssr.js';

/** Its import makes the server write each element's shadow root, so the page shows before any script. */
export const ShadowRoots = () => null;
