import { readFileSync } from 'node:fs';
import type { Component } from '../build/components.ts';

/** What build/prepare.ts wrote. Astro moves this module, so the path is from the app's folder. */
export const components = JSON.parse(
  readFileSync('generated/components.json', 'utf8'),
) as Component[];

const order = ['Core', 'Inputs', 'Flows', 'Health care', 'Data', 'Overlays', 'Navigation'];
const rank = (group: string) => (order.includes(group) ? order.indexOf(group) : order.length);

export const groups = [...Map.groupBy(components, ({ group }) => group)].sort(
  ([a], [b]) => rank(a) - rank(b),
);
