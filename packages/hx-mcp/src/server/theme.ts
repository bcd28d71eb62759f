import { createBrand, type BrandColors } from '@helixui/tokens';
import { readTokens, type themes } from '../data.ts';
import { findElement } from './components.ts';

const tokens = readTokens();

/** The tokens whose name holds `filter`, with their values in a theme. */
export function designTokens(theme: (typeof themes)[number], filter: string) {
  const all = Object.entries(tokens[theme]);
  const found = all.filter(([name]) => name.includes(filter.trim().toLowerCase()));
  if (found.length) return Object.fromEntries(found);
  const groups = new Set(all.map(([name]) => name.split('-')[3]));
  throw new Error(`No token's name holds "${filter}". Try ${[...groups].join(', ')}.`);
}

/** A brand from one or two colours, as a style sheet and as a script. */
export function scaffoldTheme(name: string, colors: BrandColors, components: string[]) {
  const stops = createBrand(colors);
  const lines = Object.entries(stops).map(([token, value]) => `  ${token}: ${value};`);
  const hooks = components
    .flatMap((component) => findElement(component).cssProperties ?? [])
    .map(({ name: token, description = '' }) => `  /* ${token}: ${description} */`);
  return {
    css: `:root {\n${[...lines, ...new Set(hooks)].join('\n')}\n}\n`,
    script: `import { HelixBrandRegistry } from '@helixui/library/api';

HelixBrandRegistry.register('${name}', ${JSON.stringify(stops, null, 2)});
`,
    markup: `<hx-theme brand="${name}">…</hx-theme>`,
  };
}
