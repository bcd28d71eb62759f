import { findElement, reactName } from './components.ts';

export const importFormats = ['module', 'react', 'script'] as const;

const escape = (text: string) => text.replace(/[&"<>]/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** The code that loads some components. `base` is the URL that `dist/` is served from. */
export function generateImport(
  names: string[],
  format: (typeof importFormats)[number],
  base: string,
): string {
  const elements = [...new Set(names.map(findElement))];
  const tags = elements.map(({ tagName }) => tagName);
  if (format === 'react')
    return `import { ${elements.map(reactName).join(', ')} } from '@helixui/react';`;
  if (format === 'module')
    return tags.map((tag) => `import '@helixui/library/components/${tag}';`).join('\n');
  const url = (path: string) => escape(`${base.replace(/\/$/, '')}/${path}`);
  return [
    `<link rel="stylesheet" href="${url('css/helix-all.css')}" />`,
    ...tags.map(
      (tag) => `<script type="module" src="${url(`components/${tag}/index.js`)}"></script>`,
    ),
  ].join('\n');
}
