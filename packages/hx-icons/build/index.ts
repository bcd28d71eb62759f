import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { healthicons, lucide, packageFolder } from './sources.ts';
import { markup, xmlns } from './svg.ts';

const dist = (path: string) => join(import.meta.dirname, '../dist', path);
for (const folder of ['glyphs', 'svg']) mkdirSync(dist(folder), { recursive: true });

const glyphs = new Map([...lucide(), ...healthicons()]);
const types = `import type { Glyph } from '../index.js';\ndeclare const glyph: Glyph;\nexport default glyph;\n`;
for (const [name, glyph] of glyphs) {
  writeFileSync(dist(`glyphs/${name}.js`), `export default ${JSON.stringify(glyph)};\n`);
  writeFileSync(dist(`glyphs/${name}.d.ts`), types);
}

const curated = readFileSync(join(import.meta.dirname, '../curated.txt'), 'utf8')
  .trim()
  .split(/\s+/);
const unknown = curated.filter((name) => !glyphs.has(name));
if (unknown.length) throw new Error(`curated.txt names unknown glyphs: ${unknown.join(', ')}`);

let symbols = '';
for (const [name, glyph] of glyphs) {
  if (!curated.includes(name)) continue;
  writeFileSync(dist(`svg/${name}.svg`), markup('svg', xmlns, glyph));
  symbols += markup('symbol', `id="${name}"`, glyph);
}
writeFileSync(dist('sprite.svg'), `<svg ${xmlns}>${symbols}</svg>`);
writeFileSync(dist('names.json'), JSON.stringify({ all: [...glyphs.keys()], curated }));

// Beside the files, so that the licences travel with a copy of the folder.
for (const source of ['lucide-static', 'healthicons']) {
  copyFileSync(join(packageFolder(source), 'LICENSE'), dist(`svg/LICENSE-${source}.txt`));
}
