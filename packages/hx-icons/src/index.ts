/** An icon as one SVG path on a square grid. */
export interface Glyph {
  /** The `d` of the path. */
  path: string;
  /** The side of the grid. Defaults to 24. */
  size?: number;
  /** Filled with the text colour. Otherwise stroked with it, 2 wide, with round caps and joins. */
  filled?: boolean;
}

export interface IconLibrary {
  /** Gives the URL of an SVG file, a glyph, or nothing if the library has no such icon. */
  resolver: (name: string) => string | Glyph | undefined | Promise<string | Glyph | undefined>;
}

interface Store {
  libraries: Map<string, IconLibrary>;
  listeners: Set<(library: string) => void>;
  basePath?: string;
}

// Global, so that the copy in a script-tag bundle and the copy in an app see the same libraries.
const store: Store = ((globalThis as Record<symbol, Store | undefined>)[Symbol.for('hx.icons')] ??=
  { libraries: new Map<string, IconLibrary>(), listeners: new Set() });

function changed(library: string) {
  for (const listener of store.listeners) listener(library);
}

/** Adds or replaces a library. The one named `default` serves icons that name no library. */
export function registerIconLibrary(name: string, library: IconLibrary): void {
  if (!name || typeof (library as Partial<IconLibrary> | undefined)?.resolver !== 'function') {
    throw new TypeError(`Icon library "${name}" needs a name and a resolver function.`);
  }
  store.libraries.set(name, library);
  changed(name);
}

export function unregisterIconLibrary(name: string): void {
  if (store.libraries.delete(name)) changed(name);
}

export const getIconLibrary = (name: string): IconLibrary | undefined => store.libraries.get(name);

/** Sets the URL of the folder that holds the default library's `NAME.svg` files. */
export function setBasePath(path: string): void {
  store.basePath = path.replace(/([^/])$/, '$1/');
  changed('default');
}

/** The folder given to `setBasePath`, with its closing slash. */
export const getBasePath = (): string | undefined => store.basePath;

/** Calls `listener` with the name of each library that changes from now on. Returns its undo. */
export function subscribeToIconLibraries(listener: (library: string) => void): () => void {
  store.listeners.add(listener);
  return () => void store.listeners.delete(listener);
}
