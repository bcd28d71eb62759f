import { launchChromium } from '../browsers/chromium.ts';
import { openCanvas, type Canvas } from './canvas.ts';
import { serveStories } from './server.ts';
import type { StoriesFile } from './stories.ts';

export const themes = ['light', 'dark', 'high-contrast'];

export interface Finding {
  rule: string;
  detail: string;
  theme?: string;
}

export interface StoryResult {
  tag: string;
  story: string;
  findings: Finding[];
  /** Rules that axe could not decide, which need a person's eye. */
  undecided: string[];
  /** Rules that the story is excused from, each with its reason. */
  exempt: Record<string, string>;
}

const as = (rule: string, details: string[]) => details.map((detail) => ({ rule, detail }));

async function auditStory(wide: Canvas, narrow: Canvas, file: StoriesFile, story: string) {
  const findings: Finding[] = [];
  const undecided = new Set<string>();

  async function checkWide() {
    await wide.show(file, story);
    for (const theme of themes) {
      await wide.setTheme(theme);
      const result = await wide.axe();
      findings.push(...result.violations.map((violation) => ({ ...violation, theme })));
      for (const rule of result.undecided) undecided.add(rule);
    }
    findings.push(...as('target-size-enhanced', await wide.smallTargets()));
  }

  async function checkNarrow() {
    await narrow.show(file, story);
    for (const theme of themes) {
      await narrow.setTheme(theme);
      findings.push(...as('reflow', await narrow.overflow()).map((found) => ({ ...found, theme })));
    }
  }

  const outcomes = await Promise.allSettled([checkWide(), checkNarrow()]);
  const thrown = outcomes.flatMap((one) => (one.status === 'rejected' ? String(one.reason) : []));
  findings.push(
    ...as('render', [...new Set(thrown)]),
    ...as('console', [...new Set([...wide.takeErrors(), ...narrow.takeErrors()])]),
  );
  return { findings, undecided: [...undecided] };
}

/** Audits each story of these files in every theme, and yields its result. */
export async function* audit(files: StoriesFile[]): AsyncGenerator<StoryResult> {
  const server = await serveStories(files);
  const browser = await launchChromium();
  try {
    const wide = await openCanvas(browser, server.url, 1024, 768);
    const narrow = await openCanvas(browser, server.url, 320, 640);
    for (const file of files) {
      const stories = await wide.list(file);
      if (!stories.length) throw new Error(`${file.path} exports no story.`);
      for (const { name, exempt } of stories) {
        const { findings, undecided } = await auditStory(wide, narrow, file, name);
        const standing = findings.filter(({ rule }) => !exempt[rule]);
        yield { tag: file.tag, story: name, findings: standing, undecided, exempt };
      }
    }
  } finally {
    await browser.close();
    server.close();
  }
}
