import type { Page } from 'playwright-core';
import type { Figures, Scenario } from '../scenario.ts';

interface Probe {
  /** For each key, the time from its `keydown` to the layout that follows its last event. */
  times: number[];
  /** After each key, how many options are in the DOM. */
  rows: number[];
}

declare const probe: Probe;

/** Runs in the page. Returns the time to the first layout. One label in ten has an accent. */
async function setUp([tag, length]: readonly [string, number]): Promise<number> {
  const names =
    'Amoxicillin Atenolol Éphédrine Insulin Lisinopril Metformin Naproxen Sertraline Tramadol Warfarin'.split(
      ' ',
    );
  const options = Array.from({ length }, (_, id) => ({
    value: `${id}`,
    label: `${names[id % names.length] ?? ''} ${id} mg tablet`,
  }));
  const field: HTMLElement = document.createElement(tag);
  const seen: Probe = { times: [], rows: [] };
  let start = 0;
  const drawn = async () => {
    for (let turn = 0; turn < 100; turn++) await Promise.resolve();
    field.getBoundingClientRect();
  };
  const stop = async () => {
    await drawn();
    seen.times[seen.times.length - 1] = performance.now() - start;
    const roots = [field, field.shadowRoot];
    seen.rows.push(
      roots.flatMap((root) => [...(root?.querySelectorAll('[role=option]') ?? [])]).length,
    );
  };
  const begin = () => {
    seen.times.push(NaN);
    start = performance.now();
  };
  addEventListener('keydown', begin, true);
  for (const type of ['keydown', 'input', 'hx-input']) addEventListener(type, () => void stop());
  Object.assign(globalThis, { probe: seen });

  const before = performance.now();
  document.body.append(Object.assign(field, { label: 'Medicine', options, items: options }));
  await drawn();
  const time = performance.now() - before;
  field.focus();
  return time;
}

async function measure(tag: string, page: Page, smoke: boolean): Promise<Figures> {
  const first = await page.evaluate(setUp, [tag, smoke ? 5000 : 50_000] as const);
  const keys = ['ArrowDown', 'ArrowUp', 'PageUp', 'i', 'n', 's', 'Backspace', 'Space', '4', '2'];
  for (const key of keys) await page.keyboard.press(key);
  const found = await page.getByRole('option').first().innerText();
  if (!found.includes('42')) throw new Error(`"in 42" found "${found}".`);
  const { times, rows } = await page.evaluate(() => probe);
  const [open = NaN, ...rest] = times;
  return {
    'first render, ms': first,
    'open, ms': open,
    'slowest key, ms': Math.max(...rest),
    'mean key, ms': rest.reduce((sum, time) => sum + time) / rest.length,
    'most rows in the DOM': Math.max(...rows),
  };
}

export default {
  name: 'A combobox of 50,000 options',
  targets: { 'open, ms': 100, 'slowest key, ms': 100, 'most rows in the DOM': 50 },
  contenders: {
    HelixUI: {
      imports: ['@helixui/library/components/hx-combobox'],
      measure: measure.bind(null, 'hx-combobox'),
    },
    Vaadin: { imports: ['@vaadin/combo-box'], measure: measure.bind(null, 'vaadin-combo-box') },
  },
} satisfies Scenario;
