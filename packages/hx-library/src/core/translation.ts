import { isTag } from './dom.js';
import { guardRenders } from './element.js';

/** What a page translator has done to each shadow root since it was last drawn. */
const edits = new WeakMap<Node, MutationRecord[]>();
let observer: MutationObserver | undefined;

function note(records: MutationRecord[]): void {
  for (const { target, addedNodes } of records) {
    const root = addedNodes[0]?.nodeName === 'FONT' && target.getRootNode();
    if (root && !edits.has(root)) edits.set(root, []);
  }
  for (const record of records) edits.get(record.target.getRootNode())?.push(record);
}

function swap({ target, nextSibling }: MutationRecord, out: NodeList, into: NodeList): void {
  for (const node of out) (node as ChildNode).remove();
  for (const node of into) target.insertBefore(node, nextSibling);
}

/** A slot reports a change of its own fallback text, which would bring render after render. */
function hush(slot: HTMLSlotElement): void {
  const isEmpty = () => isTag(slot, 'slot') && !slot.assignedNodes().length;
  const stop = (event: Event) => isEmpty() && event.stopPropagation();
  if (isEmpty()) slot.addEventListener('slotchange', stop, { once: true, capture: true });
}

/**
 * Runs a render on the nodes that Lit made. A page translator puts `font` elements in place of
 * text, and Lit would write to the text that has gone while the old words stayed on screen. If the
 * render changes nothing, the translation goes back, so that a label doesn't flicker with each key.
 */
function drawUntranslated(root: ShadowRoot, draw: () => void): void {
  observer ??= new MutationObserver(note);
  note(observer.takeRecords());
  const made = edits.get(root);
  edits.delete(root);
  for (const edit of made?.toReversed() ?? []) swap(edit, edit.addedNodes, edit.removedNodes);
  observer.takeRecords();
  const before = made && root.innerHTML;
  draw();
  observer.takeRecords();
  observer.observe(root, { childList: true, subtree: true });
  if (!made || before !== root.innerHTML) return;
  for (const edit of made) {
    swap(edit, edit.removedNodes, edit.addedNodes);
    hush(edit.target as HTMLSlotElement);
  }
}

/** The module of an element that draws any text of its own must call this, as `baseStyles` does. */
export function surviveTranslators(): void {
  guardRenders(drawUntranslated);
}
