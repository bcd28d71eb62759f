import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { filesFor, pageLoad, type PageLoad } from '@helixui/tools/lib/page-load';
import { dist, root } from '@helixui/tools/lib/paths';

const { pages } = JSON.parse(readFileSync(join(root, 'bundle-budgets.json'), 'utf8')) as {
  pages: Record<string, { tags: string[] }>;
};

const peers = {
  Shoelace: {
    folder: '@shoelace-style/shoelace/cdn',
    loader: 'shoelace-autoloader.js',
    names: { accordion: 'details', 'accordion-item': 'details', tabs: 'tab-group' },
  },
  'Web Awesome': {
    folder: '@awesome.me/webawesome/dist-cdn',
    loader: 'webawesome.loader.js',
    names: { alert: 'callout', tabs: 'tab-group' },
  },
};

function peerLoad({ folder, loader, names }: (typeof peers)[keyof typeof peers], tags: string[]) {
  const theirs: Record<string, string> = { 'text-input': 'input', ...names };
  const files = tags
    .map((tag) => tag.replace('hx-', ''))
    .map((name) => theirs[name] ?? name)
    .map((name) => `components/${name}/${name}.js`);
  return pageLoad(join(import.meta.dirname, '../node_modules', folder), [loader], files);
}

/** What each sample page's scripts cost by script tag, in each way to load them. */
export const pageLoads = (): [page: string, ways: Record<string, PageLoad>][] =>
  Object.entries(pages).map(([page, { tags }]) => [
    page,
    {
      'HelixUI, preloaded': pageLoad(dist, filesFor(tags)),
      'HelixUI, autoloader': pageLoad(dist, ['autoloader.js'], filesFor(tags)),
      'HelixUI, index.js': pageLoad(dist, ['index.js']),
      ...Object.fromEntries(
        Object.entries(peers).map(([name, peer]) => [`${name}, loader`, peerLoad(peer, tags)]),
      ),
    },
  ]);
