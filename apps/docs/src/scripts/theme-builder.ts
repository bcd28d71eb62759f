import { wcagContrast } from 'culori';
import { brandCss, declarations, firstColour } from './brand.ts';

const all = (selector: string) => document.querySelectorAll<HTMLElement>(selector);
const picker = document.querySelector<HTMLElement & { value: string }>('#brand-colour');

/** Rounded down, so that a figure never claims more than there is. */
const ratio = (a: string, b: string) => Math.floor(wcagContrast(a, b) * 100) / 100;

function show(colour: string) {
  for (const branded of all('[data-branded]'))
    branded.style.cssText = declarations(colour).join('');
  for (const cell of all('[data-contrast]')) {
    const [theme, fore, ground, needed] = cell.dataset['contrast']?.split(' ') ?? [];
    const style = getComputedStyle(all(`.preview[data-theme=${theme ?? ''}]`).item(0));
    const read = (token = '') => style.getPropertyValue(`--hx-${token}`).trim();
    const found = ratio(read(fore), read(ground));
    cell.textContent = `${found.toFixed(2)} ${found >= Number(needed) ? 'passes' : 'fails'}`;
  }
  all('#brand-css').item(0).textContent = brandCss(colour);
}

show(firstColour);
for (const type of ['input', 'change']) {
  // Text that is not yet a colour gives no value, and the last colour stays.
  picker?.addEventListener(type, () => {
    if (picker.value) show(picker.value);
  });
}
