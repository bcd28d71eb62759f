import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { filesFor, pageLoad } from '../lib/page-load.ts';
import { sampleForm } from '../lib/sample-form.ts';
import { gzippedSize, kilobytes } from '../lib/size.ts';
import { dist, root } from '../lib/paths.ts';
import { elements, readJson } from './support/library.ts';
import { defined, siteWithDist, strictPolicy } from './support/site.ts';

const base = '/assets/v1/helix';
const policy = `${strictPolicy}; trusted-types lit-html 'allow-duplicates'`;
const site = await siteWithDist(base, { 'content-security-policy': policy });
const open = (t, head, body, expected) => site.open(t, `${head}<body>${body}`, expected);

const tags = elements.map(({ tagName }) => tagName);
const entry = (tag) => `components/${tag}/index.js`;
const script = (path) => `<script type="module" src="${base}/${path}"></script>`;

const budgets = readJson(root, 'bundle-budgets.json');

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

it('names in graph.json all that each file needs, which is one round trip away', () => {
  const graph = readJson(dist, 'graph.json');
  for (const file of ['index.js', 'api.js', 'locales/es.js', ...tags.map(entry)]) {
    const { requests, roundTrips } = pageLoad(dist, [file]);
    assert.equal(requests, graph[file].length + 1, file);
    assert.equal(pageLoad(dist, [file, ...graph[file]]).roundTrips, 1, file);
    assert.ok(roundTrips <= 2, file);
  }
});

for (const path of ['index.js', entry('hx-icon'), 'autoloader.js'])
  it(`finds the icons beside ${path}, and fetches each once`, async (t) => {
    const body = ['check', 'pill', 'pill'].map((name) => `<hx-icon name="${name}"></hx-icon>`);
    const { page, requests } = await open(t, script(`${path}?v=1/2`), body.join(''));
    await page.locator('hx-icon').last().locator('path').first().waitFor();
    assert.deepEqual(
      requests.filter((url) => url.endsWith('.svg')),
      ['icons/pill.svg'],
    );
  });

it('holds a button’s height with helix-all.css before any script', async (t) => {
  const head = `<link rel="stylesheet" href="${base}/css/helix-all.css">`;
  const { page } = await open(t, head, '<hx-button>Save</hx-button>');
  assert.equal((await page.locator('hx-button').boundingBox()).height, 44);
});

it('restyles only what has changed under helix-all.css', async (t) => {
  const head = `<link rel="stylesheet" href="${base}/css/helix-all.css">`;
  const { page } = await open(t, head, `<main>${'<p>Text</p>'.repeat(500)}</main><div></div>`);
  const browser = page.context().browser();
  await page.evaluate(() => document.body.offsetHeight);
  await browser.startTracing(page, { categories: ['devtools.timeline'] });
  await page.evaluate(() => {
    const note = Object.assign(document.createElement('span'), { slot: 'note' });
    return document.querySelector('div').appendChild(note).offsetHeight;
  });
  const restyled = JSON.parse(await browser.stopTracing())
    .traceEvents.filter(({ name }) => name === 'UpdateLayoutTree')
    .reduce((sum, { args }) => sum + args.elementCount, 0);
  assert.ok(restyled > 0 && restyled < 10, `${restyled} elements`);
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

  const add = (page, markup) =>
    page.evaluate((names) => {
      document.body.append(...names.map((name) => document.createElement(name)));
    }, markup);

  for (const [name, { tags: used }] of Object.entries(budgets.pages))
    it(`asks for every file of “${name}” before any has answered`, async (t) => {
      const { page } = await open(t, script('autoloader.js'), '');
      const wanted = filesFor(used);
      const asked = [];
      const all = Promise.withResolvers();
      await page.route('**/*.js', async (route) => {
        if (asked.push(route.request().url().split(`${base}/`)[1]) === wanted.length) all.resolve();
        await all.promise;
        await route.continue();
      });
      await add(page, used);
      for (const tag of used) await defined(page, tag);
      assert.deepEqual(asked.sort(), wanted.sort());
    });

  it('fetches no more than its budget for a large questionnaire with no FHIRPath', async (t) => {
    const { page, requests } = await open(t, script('autoloader.js'), '<hx-questionnaire>');
    await defined(page, 'hx-questionnaire');
    await page.locator('hx-questionnaire').evaluate((form, questionnaire) => {
      form.questionnaire = questionnaire;
      return form.updateComplete;
    }, sampleForm(140));
    await page.getByRole('textbox', { name: 'Question 123' }).waitFor();
    const scripts = requests.filter((url) => url.endsWith('.js'));
    const bytes = scripts.reduce((sum, url) => sum + gzippedSize(readFileSync(join(dist, url))), 0);
    t.diagnostic(`${kilobytes(bytes)} KB in ${scripts.length} files: ${scripts.join(' ')}`);
    assert.ok(bytes <= budgets.questionnaire.kb * 1024, `${kilobytes(bytes)} KB`);
  });

  it('reports a chunk that fails, and has the element once the network is back', async (t) => {
    const { page } = await open(t, script('autoloader.js'), '', /failed|ERR_INTERNET/i);
    await page.evaluate(() => {
      addEventListener('hx-load-error', ({ detail }) => (document.title = detail.tag));
    });
    await page.context().setOffline(true);
    await add(page, ['hx-switch']);
    await page.waitForFunction(() => document.title === 'hx-switch');
    await page.context().setOffline(false);
    await defined(page, 'hx-switch');
  });

  it('tries again when a server fails once, with no word from the network', async (t) => {
    const { page } = await open(t, script('autoloader.js'), '', /failed|503/i);
    await page.route('**/chunks/core-*', (route) => route.fulfill({ status: 503 }), { times: 1 });
    await add(page, ['hx-switch']);
    await defined(page, 'hx-switch');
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
