import { posix } from 'node:path';
import type { Plugin } from 'vite';

/**
 * The shared chunks of `dist/`, each with the modules of `lib/` or Lit that pages use together.
 * A module goes in the first group that names or imports it, and the bundler places those that none
 * does. Left to itself, it makes a hundred chunks, most too small to compress.
 */
const groups = {
  core: [
    'bases/button',
    'controllers/(children|double-click|navigation|print)',
    'core/(define|element|events|property|sizes|slots|warn)',
    'fields/error-timing',
    'i18n/messages',
    'page/announce',
    'parsing/(clamp|json|text|url)',
    'styles/(affix|base|button|glyph|notice|size|tone|visually-hidden)',
    'templates/(glyph|glyph-button|tone(.messages)?)',
    'vendor/icons/glyphs/(chevron-down|eye(-off)?|x)',
  ],
  // The fields of nearly every form. Their classes pack a third smaller together than apart.
  field: ['components/hx-(checkbox|radio-group|select|switch|text-input|textarea)/hx-[a-z-]+'],
  // What both the other fields and the elements of a content page use.
  common: [
    'core/json',
    'page/(focus|layers|reveal)',
    'parsing/step',
    'vendor/icons/glyphs/(chevron-(left|right)|minus|plus)',
  ],
  content: [
    'controllers/(fragment|host-style|page-styles|size|window-events)',
    'page/(drag|lend)',
    'styles/(bar|chip|disclosure|figure|layout|ring|row|spinner)',
    'templates/(progress(.messages)?|remove-button)',
    'vendor/icons/glyphs/(check|chevrons?-.*|copy|ellipsis-vertical|search)',
  ],
  overlay: ['controllers/(overlay|picker|trigger)', 'page/track', 'styles/(arrow|floating)'],
  menu: ['bases/menu-button', 'controllers/menu', 'styles/menu-(button|surface)'],
  dialog: ['(controllers|styles|templates)/dialog'],
  parsed: ['fields/parsed-control', 'parsing/(number|words)'],
  directives: ['(async-)?directive', 'directives/(guard|keyed|live|ref|repeat)'],
};

export const chunkGroups = Object.entries(groups).map(([name, modules], index, all) => ({
  name,
  priority: all.length - index,
  test: (id: string) =>
    new RegExp(`(hx-library/lib|lit|lit-html)/(${modules.join('|')})\\.js$`).test(
      id.replaceAll('\\', '/'),
    ),
}));

/** Each script of `dist/` that a page may name, and all that must load before it can run. */
export type Graph = Record<string, string[]>;

/**
 * Fills `graph`, and has each of its files import all that it needs by name. A browser otherwise
 * finds them one level, and one round trip, at a time.
 */
export const flattenImports = (graph: Graph): Plugin => ({
  name: 'flatten-imports',
  generateBundle(_, files) {
    for (const [path, file] of Object.entries(files)) {
      if (file.type !== 'chunk' || !file.isEntry) continue;
      const needed = new Set(file.imports);
      for (const other of needed) {
        const chunk = files[other];
        if (chunk?.type === 'chunk') for (const next of chunk.imports) needed.add(next);
      }
      graph[path] = [...needed].sort();
      for (const other of needed) {
        const relative = posix.relative(posix.dirname(path), other).replace(/^(?!\.)/, './');
        if (!file.imports.includes(other)) file.code += `\nimport"${relative}";`;
      }
    }
  },
});
