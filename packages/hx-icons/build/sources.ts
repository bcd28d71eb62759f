import { globSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Glyph } from '../src/index.ts';
import { lookAlike } from './compare.ts';
import { toPath } from './path.ts';
import { markup, xmlns } from './svg.ts';

export const packageFolder = (name: string) =>
  dirname(fileURLToPath(import.meta.resolve(`${name}/package.json`)));

/** The SVG files of a package, as `[file name, text]`. */
export const svgFiles = (name: string, pattern: string): [string, string][] =>
  globSync(pattern, { cwd: packageFolder(name) })
    .sort()
    .map((file) => [basename(file, '.svg'), readFileSync(join(packageFolder(name), file), 'utf8')]);

export const lucide = (): [string, Glyph][] =>
  svgFiles('lucide-static', 'icons/*.svg').map(([name, svg]) => [name, { path: toPath(svg) }]);

/** Filled shapes can cancel out once they share a path. Such glyphs are left out. */
export const healthicons = (): [string, Glyph][] =>
  svgFiles('healthicons', 'public/icons/svg/outline/*/*.svg').flatMap(([file, svg]) => {
    const name = `health-${file.toLowerCase().replaceAll('_', '-')}`;
    const glyph = { path: toPath(svg, 2), size: 48, filled: true };
    const whole = /^[a-z\d-]+$/.test(name) && lookAlike(svg, markup('svg', xmlns, glyph));
    return whole ? [[name, glyph]] : [];
  });
