import { descendants, describe } from '../../../audit/page/dom.ts';

const sides = ['top', 'right', 'bottom', 'left'];
const properties = sides.flatMap((side) => [
  `margin-${side}`,
  `padding-${side}`,
  `border-${side}-width`,
]);

const read = (element: Element) =>
  properties.map((name) => getComputedStyle(element).getPropertyValue(name));

/** The spacing and borders of our elements that this style sheet changes. */
export function changesUnder(css: string): string[] {
  const ours = descendants().filter((element) => element.localName.startsWith('hx-'));
  const before = ours.map(read);
  const style = Object.assign(document.createElement('style'), { textContent: css });
  document.head.append(style);
  const changed = ours.filter((element, index) => read(element).join() !== before[index]?.join());
  style.remove();
  return changed.map((element) => `${describe(element)} changes`);
}
