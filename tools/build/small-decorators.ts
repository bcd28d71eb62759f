import type { Plugin } from 'vite';

const helper = '\0decorate';

/** What the compiler writes for each decorated member. */
const member = /\b_*decorate\(\[([^]*?)\], ([\w$]+)\.prototype, "(\w+)", (?:void 0|null)\);\s*/g;

/**
 * Applies a class's decorators in one call, from a table by member. None of ours needs a descriptor
 * or the compiler's helper, and the whole library is 1% smaller for it.
 */
export const smallDecorators: Plugin = {
  name: 'small-decorators',
  enforce: 'post',
  resolveId: (id) => (id === helper ? id : null),
  load: (id) =>
    id === helper
      ? `export function decorateAll({ prototype }, members) {
          for (const name in members) members[name](prototype, name);
        }`
      : null,
  transform(code) {
    const found = [...code.matchAll(member)];
    if (!found.length) return null;
    const classes = Map.groupBy(found, ([, , name]) => name);
    const tabled = code.replace(member, (call, _, name: string) => {
      const members = classes.get(name) ?? [];
      if (call !== members.at(-1)?.[0]) return '';
      const stacks = members.map(([, decorators = '', , key]) =>
        decorators.split(/(?<=\)),\s*(?=[\w$]+\()/).map((decorator) => `${key}: ${decorator}`),
      );
      // Where a member has several, the innermost goes first, and so in a table of its own.
      return Array.from({ length: Math.max(...stacks.map(({ length }) => length)) }, (_, depth) => {
        const table = stacks.flatMap((stack) => stack[depth] ?? []);
        return `decorateAll(${name}, { ${table.join(', ')} });\n`;
      })
        .reverse()
        .join('');
    });
    return { code: `import { decorateAll } from ${JSON.stringify(helper)};\n${tabled}`, map: null };
  },
};
