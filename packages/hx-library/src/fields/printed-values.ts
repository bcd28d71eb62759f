import { printing } from '../controllers/print.js';

type Native = HTMLInputElement & Partial<Pick<HTMLSelectElement, 'selectedOptions'>>;

const copied = new WeakSet<ParentNode>();

/**
 * A native control prints only what fits in its box. While the page prints, each `.input` whose
 * value is the text that it shows is followed by a `.printed` copy, which wraps.
 */
export function copyValuesForPrint(root: ParentNode): void {
  if (copied.delete(root)) for (const copy of root.querySelectorAll('.printed')) copy.remove();
  if (!printing) return;
  copied.add(root);
  for (const control of root.querySelectorAll<Native>('.input')) {
    const { type, value, selectedOptions, className, dir } = control;
    if (!value || !/text|select|search|tel|url|email/.test(type)) continue;
    const copy = document.createElement('div');
    copy.className = `${className} printed`;
    copy.dir = dir;
    copy.append(
      selectedOptions ? [...selectedOptions].map(({ label }) => label).join('\n') : value,
    );
    control.after(copy);
  }
}
