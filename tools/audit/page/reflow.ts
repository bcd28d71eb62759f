import { descendants, describe } from './dom.ts';

/** What makes the page scroll sideways, or floats partly outside it where no scrolling reaches. */
export function overflow(): string[] {
  const { clientWidth, scrollWidth } = document.documentElement;
  const outside = descendants().filter((element) => {
    const { left, right } = element.getBoundingClientRect();
    return element.checkVisibility() && (left < -1 || right > clientWidth + 1);
  });
  const found = outside
    .filter((element) => element.matches(':popover-open, dialog[open]'))
    .map((element) => `${describe(element)} floats outside ${clientWidth} px`);
  if (scrollWidth > clientWidth) {
    const cause = outside[0] ? `, starting at ${describe(outside[0])}` : '';
    found.push(`the page is ${scrollWidth} px wide at ${clientWidth} px${cause}`);
  }
  return found;
}
