import { textOf } from '../core/dom.js';

/** The text in an item's default slot: its label, without its icons, badges or children. */
export const ownText = (item: Element): string =>
  textOf(...[...item.childNodes].filter((node) => !(node as Partial<Element>).slot));
