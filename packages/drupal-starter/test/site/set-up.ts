import { createSite, serve } from '../../src/site/site.ts';

let stop;

/** Makes the one site that every test file uses. */
export async function globalSetup() {
  const site = await createSite();
  const server = await serve(site);
  stop = server.stop;
  process.env.HX_DRUPAL_SITE = JSON.stringify({ ...site, origin: server.origin });
}

export const globalTeardown = () => stop?.();
