import type { Mode, Token } from './dictionary.ts';

export type TokenSets = Record<Mode | 'light', Token[]>;

/** Writes the tokens whose names pass `wanted`, in every mode, as one cascade layer. */
export function stylesheet(sets: TokenSets, wanted: (name: string) => boolean): string {
  const from = (mode: keyof TokenSets, file: string = mode) =>
    sets[mode].filter((token) => token.file === file);
  const rule = (selector: string, tokens: Token[], extra: string[] = []) => {
    const lines = tokens
      .filter(({ name }) => wanted(name))
      .map(({ name, alias, value }) => `${name}: ${alias ? `var(${alias})` : value}`)
      .concat(extra);
    return lines.length ? `${selector} {\n${lines.map((line) => `  ${line};\n`).join('')}}\n` : '';
  };
  const media = (query: string, rules: string) => rules && `@media ${query} {\n${rules}}\n`;
  // The sheet that defines the page's ground also paints it.
  const paint = (...lines: string[]) => (wanted('--hx-color-surface-default') ? lines : []);
  const dark = (selector: string) => rule(selector, from('dark'), paint('color-scheme: dark'));
  const scales = (pattern: RegExp) => from('light', 'scales').filter((t) => pattern.test(t.name));

  // A var() is resolved where it is declared, so each themed element declares every role again.
  // Ramps stay on the root, so that a brand set on a subtree survives a change of theme inside it.
  return `@layer helix {\n${[
    rule(':root', [
      ...from('light', 'ramps'),
      ...scales(/^--hx-(?!size|input-height|duration|transition)/),
    ]),
    rule(':root, [data-theme]', from('light', 'roles')),
    rule(
      '[data-theme]',
      [],
      paint(
        'color: var(--hx-color-text-primary)',
        'background: var(--hx-color-surface-default)',
        'color-scheme: light',
      ),
    ),
    // Paper is white, whatever the theme.
    media(
      'screen',
      dark('[data-theme=dark]') + media('(prefers-color-scheme: dark)', dark('[data-theme=auto]')),
    ),
    rule('[data-theme=high-contrast]', from('high-contrast')),
    rule(':root, [data-density]', scales(/^--hx-(size|input-height)/)),
    rule('[data-density=compact]', from('compact')),
    rule('[data-density=spacious]', from('spacious')),
    rule(':root, [data-motion]', scales(/^--hx-(duration|transition)/)),
    rule('[data-motion=reduced], [data-motion=none]', from('still')),
    media('(prefers-reduced-motion), print', rule(':root, [data-motion]', from('still'))),
    media('print', rule(':root', from('print'))),
  ].join('')}}\n`;
}

/** Enough for what `stylesheet` writes, which has no strings, comments or descendant selectors. */
export const minify = (css: string): string =>
  css
    .replace(/\s*([{};:,])\s*/g, '$1')
    .replaceAll(';}', '}')
    .replaceAll('@media (', '@media(')
    .replace(/\b0\./g, '.')
    .replace(/#(\w)\1(\w)\2(\w)\3(?:(\w)\4)?\b/g, '#$1$2$3$4');
