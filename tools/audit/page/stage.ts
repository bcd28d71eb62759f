// Runs in the browser: draws one story at a time and measures it.
import { render } from 'lit';
import { setBasePath } from '../../../packages/hx-icons/src/index.ts';
import { levelAA, runAxe } from './axe.ts';
import { descendants } from './dom.ts';
import { overflow } from './reflow.ts';
import { frame, settle } from './settle.ts';
import { smallTargets } from './targets.ts';

interface Story {
  args?: object;
  render?: (args: object) => unknown;
  play?: (context: { canvasElement: HTMLElement }) => Promise<void> | void;
  /** `audit.exempt` maps a rule to the reason why it does not apply to this story. */
  parameters?: { audit?: { exempt?: Record<string, string> } };
}

const load = (path: string) => import(path) as Promise<Record<string, Story>>;

async function draw(path: string, name: string, dir: string) {
  const { default: meta, [name]: own } = await load(path);
  const story = { ...meta, ...own };
  if (!story.render) throw new Error(`${name} has no render function.`);
  const canvasElement = document.createElement('main');
  document.dir = dir;
  document.body.replaceChildren(canvasElement);
  scrollTo(0, 0);
  render(story.render({ ...meta?.args, ...own?.args }), canvasElement);
  await settle();
  const unknown = descendants().find(
    (one) => one.localName.startsWith('hx-') && !one.matches(':defined'),
  );
  if (unknown) throw new Error(`${name} uses <${unknown.localName}> without importing it.`);
  if (!story.play) return;
  await story.play({ canvasElement });
  await frame();
  await settle();
}

const stage = {
  async list(path: string) {
    const { default: meta, ...stories } = await load(path);
    return Object.entries(stories).map(([name, story]) => ({
      name,
      plays: !!(story.play ?? meta?.play),
      exempt: { ...meta?.parameters?.audit?.exempt, ...story.parameters?.audit?.exempt },
    }));
  },

  show: (path: string, name: string, dir: string) =>
    new Promise<void>((resolve, reject) => {
      draw(path, name, dir).then(resolve, reject);
      setTimeout(() => reject(new Error(`${name} did not finish in 15 s.`)), 15_000);
    }),

  setTheme(theme: string) {
    document.documentElement.dataset['theme'] = theme;
    return settle();
  },

  axe: () => runAxe([...levelAA, 'wcag2aaa']),
  smallTargets,
  overflow,
};

export type Stage = typeof stage;

setBasePath('/icons/');
Object.assign(globalThis, { stage });
