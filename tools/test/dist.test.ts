import assert from 'node:assert/strict';
import { cpSync, globSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, describe, it } from 'node:test';
import { launchChromium } from '../browsers/chromium.ts';
import { library } from '../paths.ts';
import { serve } from '../serve.ts';
import { elements, readJson } from './support/library.ts';

const base = '/assets/v1/helix';
const site = mkdtempSync(join(tmpdir(), 'hx-dist-'));
cpSync(join(library, 'dist'), join(site, base), { recursive: true });
const server = await serve(site, {
  'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'",
});
const browser = await launchChromium();
after(async () => {
  await browser.close();
  server.close();
  rmSync(site, { recursive: true });
});

const tags = elements.map(({ tagName }) => tagName);
const entry = (tag) => `components/${tag}/index.js`;
const script = (path, more = '') => `<script type="module" src="${base}/${path}" ${more}></script>`;

/** Opens a page, and fails the test if it logs a problem or asks for anything that isn't there. */
async function open(t, head, body) {
  writeFileSync(join(site, 'index.html'), `<!doctype html><html lang="en">${head}<body>${body}`);
  const page = await browser.newPage();
  const problems = [];
  const requests = [];
  page.on('console', (log) => /error|warning/.test(log.type()) && problems.push(log.text()));
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('request', (request) =>
    requests.push(request.url().replace(`${server.origin}${base}/`, '')),
  );
  t.after(async () => {
    await page.close();
    assert.deepEqual(problems, []);
  });
  await page.goto(server.origin);
  return { page, requests };
}

const defined = (page, tag) =>
  page.locator(`${tag}:defined`).first().waitFor({ state: 'attached' });

const ways = {
  'index.js': ['index.js'],
  'a file for each component': tags.map(entry),
  'the autoloader': ['autoloader.js'],
  'a mix': [entry('hx-button'), 'autoloader.js', 'index.js', entry('hx-icon')],
};

for (const [way, scripts] of Object.entries(ways)) {
  it(`defines, styles and runs every element from ${way}, under a strict policy`, async (t) => {
    const body = `<hx-button id="save">Save</hx-button><hx-icon id="far" name="stethoscope"></hx-icon>
      ${tags.map((tag) => `<${tag}></${tag}>`).join('')}`;
    const { page } = await open(t, scripts.map((path) => script(path)).join(''), body);
    for (const tag of tags) await defined(page, tag);
    await page.locator('#far svg > *').first().waitFor({ state: 'attached' });

    const look = await page.locator('#save button').evaluate((button) => ({
      height: button.offsetHeight,
      background: getComputedStyle(button).backgroundColor,
    }));
    assert.equal(look.height, 44);
    assert.match(look.background, /^rgb\(0, \d+, \d+\)$/);

    await page.locator('#save').evaluate((host) => {
      host.addEventListener('hx-click', () => (document.title += 'clicked'));
    });
    await page.getByRole('button', { name: 'Save' }).click();
    assert.equal(await page.title(), 'clicked');
  });
}

it('needs no second script for index.js', async (t) => {
  const { page, requests } = await open(t, script('index.js'), '<hx-button>Save</hx-button>');
  await defined(page, 'hx-button');
  assert.deepEqual(
    requests.filter((url) => url.endsWith('.js')),
    ['index.js'],
  );
});

it('loads Lit once for any number of component files', async (t) => {
  const { page } = await open(t, tags.map((tag) => script(entry(tag))).join(''), '');
  assert.equal(await page.evaluate(() => globalThis.litElementVersions.length), 1);
});

it('gives hashes that the browser accepts, for every script and sheet', async (t) => {
  const hashes = readJson(site, base, 'integrity.json');
  assert.deepEqual(
    Object.keys(hashes),
    globSync('**/*.{js,css}', { cwd: join(site, base) }).sort(),
  );
  const css = 'css/helix-all.css';
  const head = `<link rel="stylesheet" href="${base}/${css}" integrity="${hashes[css]}">
    ${script('index.js', `integrity="${hashes['index.js']}"`)}`;
  await defined((await open(t, head, '<hx-button>Save</hx-button>')).page, 'hx-button');
});

it('holds a button’s height with helix-all.css before any script', async (t) => {
  const head = `<link rel="stylesheet" href="${base}/css/helix-all.css">`;
  const { page } = await open(t, head, '<hx-button>Save</hx-button>');
  assert.equal((await page.locator('hx-button').boundingBox()).height, 44);
});

describe('the autoloader', () => {
  const loaded = (requests) => requests.filter((url) => url.startsWith('components/'));

  it('loads only our tags that appear, now or later', async (t) => {
    const { page, requests } = await open(t, script('autoloader.js'), '<hx-unknown></hx-unknown>');
    assert.deepEqual(loaded(requests), []);
    await page.evaluate(() => {
      const wrapper = document.createElement('p');
      wrapper.append(document.createElement('hx-button'));
      document.body.append(wrapper);
    });
    await defined(page, 'hx-button');
    assert.deepEqual(loaded(requests), [entry('hx-button')]);
  });

  it('sees into open shadow roots, also of elements that are defined later', async (t) => {
    const body = `<div><template shadowrootmode="open"><hx-button>Save</hx-button></template></div>
      <my-app></my-app>`;
    const { page } = await open(t, script('autoloader.js'), body);
    await defined(page, 'hx-button');
    await page.evaluate(() => {
      customElements.define(
        'my-app',
        class extends HTMLElement {
          connectedCallback() {
            const shadow = this.attachShadow({ mode: 'open' });
            setTimeout(() => shadow.append(document.createElement('hx-theme')), 20);
          }
        },
      );
    });
    await defined(page, 'hx-theme');
  });
});
