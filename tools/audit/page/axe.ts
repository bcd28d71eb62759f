import axe from 'axe-core';
import { descendants, internals } from './dom.ts';

export const levelAA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

/** Runs the rules that have any of these tags. */
export async function runAxe(tags: string[], context: axe.ElementContext = document.body) {
  // Several of axe's rules pick their elements by the attribute alone.
  const mirrored = descendants().filter((one) => !one.role && internals.get(one)?.role);
  for (const element of mirrored) element.role = internals.get(element)?.role ?? null;
  const { violations, incomplete } = await axe.run(context, {
    runOnly: tags,
    resultTypes: ['violations'],
    preload: false,
  });
  for (const element of mirrored) element.role = null;
  return {
    violations: violations.flatMap(({ id, nodes }) =>
      nodes.map(({ target, failureSummary = '' }) => ({
        rule: id,
        detail: `${target.flat().join(' > ')}: ${failureSummary.replace(/^Fix.*\s+/, '').replace(/\s+/g, ' ')}`,
      })),
    ),
    undecided: incomplete.map(({ id }) => id),
  };
}
