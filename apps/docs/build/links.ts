import { existsSync, globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse, type DefaultTreeAdapterTypes as Parsed } from 'parse5';

const origin = 'https://site.invalid';

function readPage(file: string) {
  const page = { ids: new Set<string>(), links: new Set<string>() };
  function visit(node: Parsed.Node) {
    const attributes = 'attrs' in node ? node.attrs : [];
    // The links in an example are made up.
    if (attributes.some(({ name }) => name === 'data-example')) return;
    for (const { name, value } of attributes) {
      if (name === 'id') page.ids.add(value);
      else if (name === 'href' || name === 'src') page.links.add(value);
    }
    if ('childNodes' in node) node.childNodes.forEach(visit);
  }
  visit(parse(readFileSync(file, 'utf8')));
  return page;
}

/** Each link, image or script in the built site whose file or fragment is missing. */
export function brokenLinks(folder: string): string[] {
  const pages = new Map(
    globSync('**/*.html', { cwd: folder, exclude: ['storybook/**'] }).map((path) => [
      `/${path.replaceAll('\\', '/')}`,
      readPage(join(folder, path)),
    ]),
  );
  function works(link: string, from: string) {
    const url = new URL(link, origin + from);
    if (url.origin !== origin) return true;
    const path = decodeURIComponent(url.pathname).replace(/\/$/, '/index.html');
    const page = pages.get(path);
    if (!page) return existsSync(join(folder, path));
    return !url.hash || page.ids.has(decodeURIComponent(url.hash.slice(1)));
  }
  return [...pages].flatMap(([from, { links }]) =>
    [...links]
      .filter((link) => !works(link, from))
      .map((link) => `${from} has a broken link to ${link}`),
  );
}
