import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { globSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { runInNewContext } from 'node:vm';
import { codeInGuide } from './support/guide.ts';
import { readJson } from './support/library.ts';
import { defined, siteWithDist, strictPolicy } from './support/site.ts';

const headers = {};
const { folder, open } = await siteWithDist('/helix', headers);
const dist = join(folder, 'helix');
const hashes = readJson(dist, 'integrity.json');
const button = '<hx-button>Save</hx-button>';

const importMap = runInNewContext(`${codeInGuide('security', 'js').replace(/^import .*/, '')}tag`, {
  readFileSync: (path, encoding) => readFileSync(join(folder, path), encoding),
});
const mapHash = createHash('sha256').update(importMap.replace(/<.*?>/g, '')).digest('base64');
headers['content-security-policy'] = `${strictPolicy}; script-src 'self' 'sha256-${mapHash}'`;

it('has a hash for every script and sheet', () => {
  assert.deepEqual(Object.keys(hashes), globSync('**/*.{js,css}', { cwd: dist }).sort());
});

it('loads by the guide’s tags, with their hashes', async (t) => {
  const tags = codeInGuide('security', 'html').replace(
    /"\/helix\/(.+?)" integrity="sha384-…"/g,
    (whole, path) => whole.replace('sha384-…', hashes[path]),
  );
  await defined((await open(t, tags + button)).page, 'hx-button');
});

for (const entry of ['autoloader.js', 'components/hx-button/index.js'])
  describe(`the guide’s import map, ahead of ${entry}`, () => {
    const markup = `${importMap}<script type="module" src="/helix/${entry}"></script>${button}`;

    it('lets the files run, and stops a chunk that has changed', async (t) => {
      const sound = await open(t, markup);
      await defined(sound.page, 'hx-button');

      const chunk = sound.requests.find((url) => url.startsWith('chunks/'));
      const code = readFileSync(join(dist, chunk), 'utf8');
      t.after(() => writeFileSync(join(dist, chunk), code));
      writeFileSync(join(dist, chunk), `${code}\ndocument.title = 'Changed';`);
      const { page } = await open(t, markup, /valid digest|Failed to fetch dynamically/);
      const loads = () =>
        import('/helix/components/hx-button/index.js').then(
          () => true,
          () => false,
        );
      assert.deepEqual([await page.evaluate(loads), await page.title()], [false, '']);
    });
  });
