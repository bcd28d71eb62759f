import { join } from 'node:path';
import { build } from 'esbuild';
import { src } from '../lib/components.ts';
import { write } from '../lib/files.ts';
import { readElements } from '../manifest/read.ts';
import { dist } from '../lib/paths.ts';
import { lib } from './lib.ts';
import { scriptTargets } from './targets.ts';
import { createVocabulary } from './vocabulary.ts';

/**
 * The development build: each entry again, as the warnings and then the production module itself.
 * So the two can't behave differently, and no production file knows of this one.
 */
export async function buildDevelopment() {
  const elements = readElements();
  const { outputFiles } = await build({
    stdin: {
      contents: `import { watchMarkup } from './watch.js';
        watchMarkup(JSON.parse(${JSON.stringify(JSON.stringify(createVocabulary(elements)))}));`,
      resolveDir: join(src, 'development'),
    },
    absWorkingDir: src,
    bundle: true,
    format: 'esm',
    target: scriptTargets,
    write: false,
  });
  const warnings = outputFiles.map(({ text }) => text).join('');
  const entry = (up: string, module: string) =>
    `import '${up}warnings.js';\nexport * from '${module}';\n`;

  // Lit's own development build warns of a second render, which a field needs to show its validity.
  const quietLit = `import { HelixElement } from '../core/element.js';
HelixElement.disableWarning?.('change-in-update');\n`;
  write(join(lib, 'development/warnings.js'), quietLit + warnings);
  write(join(lib, 'development/all.js'), entry('./', '../all.js'));
  for (const { tagName: tag } of elements) {
    const module = `../../components/${tag}/index.js`;
    write(join(lib, `development/components/${tag}.js`), entry('../', module));
  }
  write(join(dist, 'warnings.js'), warnings);
  write(join(dist, 'development.js'), entry('./', './index.js'));
}
