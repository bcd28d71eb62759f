import { getBasePath, getIconLibrary, type Glyph } from '@helixui/icons';
import { builtIn } from './built-in.js';
import { loadSvg } from './load-svg.js';

export type Drawing = Glyph | SVGElement;

export interface IconSource {
  name: string;
  library: string;
  src: string;
  spriteUrl: string;
}

/** How long a script has to register a library before its absence is an error, in milliseconds. */
const grace = 1000;

/** `dist/icons/`, whichever of the files in `dist/` this code was loaded from. */
const besideScript = () =>
  import.meta.url.replace(/(components\/hx-icon\/|chunks\/)?[^/?#]*([?#].*)?$/, 'icons/');

async function fromLibrary(library: string, name: string): Promise<Drawing> {
  const registered = getIconLibrary(library);
  if (registered) {
    const found = await registered.resolver(name);
    if (found) return typeof found === 'string' ? loadSvg(found) : found;
    if (library !== 'default') throw new Error(`The library "${library}" has no icon "${name}".`);
  } else if (library !== 'default') {
    await new Promise((resolve) => setTimeout(resolve, grace));
    throw new Error(`No icon library "${library}" is registered.`);
  }
  const url = `${getBasePath() ?? besideScript()}${encodeURIComponent(name)}.svg`;
  return (
    builtIn.get(name) ??
    loadSvg(url).catch((error: unknown) => {
      throw new Error(`${(error as Error).message} Check the name, or call setBasePath().`);
    })
  );
}

/** What an icon draws: at once where no request is needed. */
export function resolve(source: IconSource): Drawing | Promise<Drawing> | undefined {
  const { name, src, spriteUrl } = source;
  const library = source.library || 'default';
  const plain = !src && !spriteUrl && library === 'default' && !getIconLibrary(library);
  if (plain && builtIn.has(name)) return builtIn.get(name);
  // A server leaves the rest to the browser.
  if (!(src || name) || !('document' in globalThis)) return undefined;
  if (src) return loadSvg(src);
  return spriteUrl ? loadSvg(spriteUrl, name) : fromLibrary(library, name);
}
