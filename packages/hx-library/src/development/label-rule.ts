import type { ElementWords, MarkupElement, Mistake } from './markup.js';

/** Whether an attribute is there, and isn't known to be empty. */
export const isSet = ({ attributes }: MarkupElement, name: string): boolean =>
  attributes.has(name) && attributes.get(name)?.trim() !== '';

/** Attributes that give a name or text, written out or bound as in `:label` and `x-text`. */
const naming =
  /^(\W|[\w-]+:|\[attr\.)?(label|aria-?label(ledby)?|innerhtml|innertext|textcontent)\]?$|^([xv]-(text|html|bind|t)|data-(i18n|l10n-id|bind))$/;

const isNamed = (element: MarkupElement) =>
  !!element.open ||
  element.hasLabel ||
  [...element.attributes.keys()].some(
    (name) => naming.test(name) && (/label/.test(name) ? isSet(element, name) : true),
  );

/** Only bare pictures are known to say nothing: a script may fill anything else. */
const speaks = (element: MarkupElement): boolean =>
  !/^(hx-icon|svg|path|use|g|circle|rect|line|polyline|polygon)$/.test(element.tag) ||
  element.hasText ||
  isNamed(element) ||
  element.children.some(speaks);

const slotOf = ({ attributes }: MarkupElement) => attributes.get('slot');

function isWrapped(element: MarkupElement, isGroup: boolean): boolean {
  for (let outer = element.parent; outer; outer = outer.parent) {
    if (outer.tag === 'label' || outer.tag === 'hx-field') return true;
    if (isGroup && outer.tag === 'fieldset') return true;
  }
  return false;
}

/** `hx-field` dresses a native control, which may have its own label. */
const holdsNamed = (element: MarkupElement): boolean =>
  element.hasText ||
  element.children.some(
    (child) =>
      /^(label|hx-field-label|slot)$/.test(child.tag) ||
      isNamed(child) ||
      (!/^(select|textarea)$/.test(child.tag) && !slotOf(child) && holdsNamed(child)),
  );

export function checkLabel(element: MarkupElement, words: ElementWords): Mistake | undefined {
  const { tag, attributes } = element;
  if (!words.namedBy || attributes.has('hidden') || isNamed(element)) return undefined;
  const { children, hasText } = element;
  const byContent = words.namedBy === 'content';
  const inContent = (child: MarkupElement) =>
    !/^(help|help-text|error)$/.test(slotOf(child) ?? '') && speaks(child);
  const inSlot = (child: MarkupElement) =>
    !!child.open || slotOf(child) === null || /^(label|trigger)$/.test(slotOf(child) ?? '');
  if (
    children.some(inSlot) ||
    (byContent && (hasText || children.some(inContent))) ||
    // A template's output may hold the label's slot.
    (element.hasOutput && words.slots.includes('label')) ||
    (tag === 'hx-field' && holdsNamed(element)) ||
    isWrapped(element, /-group$|date-input/.test(tag))
  )
    return undefined;

  const attribute = 'label' in words.attributes ? 'a label' : 'an aria-label';
  const advice = `Give it ${byContent && tag !== 'hx-icon-button' ? 'text or ' : ''}${attribute} attribute.`;
  return { rule: 'missing-label', message: `<${tag}> has no label. ${advice}` };
}
