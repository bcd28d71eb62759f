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
function setUp(length: number): number {
  const names =
    'Amoxicillin Atenolol Éphédrine Insulin Lisinopril Metformin Naproxen Sertraline Tramadol Warfarin'.split(
      ' ',
    );
  const options = Array.from({ length }, (_, id) => ({
    value: `${id}`,
    label: `${names[id % names.length] ?? ''} ${id} mg tablet`,
  }));
  const field: HTMLElement = document.createElement('hx-combobox');
  const seen: Probe = { times: [], rows: [] };
  let start = 0;
  const stop = () => {
    field.getBoundingClientRect();
    seen.times[seen.times.length - 1] = performance.now() - start;
    seen.rows.push(field.shadowRoot?.querySelectorAll('[role=option]').length ?? 0);
  };
  const begin = () => {
    seen.times.push(NaN);
    start = performance.now();
  };
  addEventListener('keydown', begin, true);
  for (const type of ['keydown', 'hx-input']) addEventListener(type, stop);
  Object.assign(globalThis, { probe: seen });

  const before = performance.now();
  document.body.append(Object.assign(field, { label: 'Medicine', options }));
  field.getBoundingClientRect();
  const time = performance.now() - before;
  field.focus();
  return time;
}

async function measure(page: Page, smoke: boolean): Promise<Figures> {
  const first = await page.evaluate(setUp, smoke ? 5000 : 50_000);
  const keys = ['ArrowDown', 'ArrowUp', 'PageUp', 'e', 'p', 'h', 'Backspace', 'Space', '4', '2'];
  for (const key of keys) await page.keyboard.press(key);
  const found = await page.getByRole('option').first().innerText();
  if (!/^Éphédrine \d*42/.test(found)) throw new Error(`"ep 42" found "${found}".`);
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
  contenders: { HelixUI: { imports: ['@helixui/library/components/hx-combobox'], measure } },
} satisfies Scenario;
