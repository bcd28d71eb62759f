import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { guides } from './paths.ts';

/**
 * Where a link in `docs/`, written for GitHub, leads on the site. A file of the repository has no
 * address there, and gives `null`. One that is missing stays as it is, for the link check to find.
 */
export function siteUrl(url: string): string | null {
  const [, slug, hash = ''] = /^(?:\.\/)?([\w-]+)\.md(#.*)?$/.exec(url) ?? [];
  if (slug) return `/${slug}/${hash}`;
  return url.startsWith('../') && existsSync(join(guides, url.replace(/#.*/, ''))) ? null : url;
}
