// Builds a throwaway Drupal site, and serves it until it is interrupted.
import { createSite, serve } from './site.ts';

console.log('Installing Drupal. The first run downloads it, which takes a minute or two.');
const site = await createSite();
const { origin } = await serve(site);
console.log(
  `Drupal is at ${origin}\nSign in at ${origin}/user/login as admin, with the password ${site.password}`,
);
