// Real keys and a real mouse. Each action waits for the rendering that it causes.
import { emulateMedia, sendKeys, sendMouse, setViewport } from '@web/test-runner-commands';
import { flatContains } from '../src/core/dom.js';
import { focusedElement as focusedNear } from '../src/page/focused.js';
import { afterTest, noteMouseMoved, settle } from './fixture.js';

export const focusedElement = (near = document.body) => focusedNear(near);

/** Whether focus is on `element` or is drawn inside it. */
export const hasFocus = (element) => flatContains(element, focusedElement(element));

function keys(action) {
  // A user types into a page that is laid out. In WebKit, `focus()` doesn't see to that,
  // and a select with no box yet ignores the key.
  document.body.getBoundingClientRect();
  return sendKeys(action);
}

/** Presses keys in turn, such as `'Tab'`, `'Space'` or `'Shift+Tab'`. */
export async function press(...chords) {
  for (const chord of chords) {
    const [key, ...modifiers] = chord.split(/\+(?=.)/).reverse();
    for (const down of modifiers) await keys({ down });
    await keys({ press: key });
    for (const up of modifiers) await keys({ up });
    await settle();
  }
}

export async function type(text) {
  await keys({ type: text });
  await settle();
}

/** Inserts text at the caret in one edit, as a paste does. */
export async function paste(text) {
  document.execCommand('insertText', false, text);
  await settle();
}

/** An element's centre, once it is on screen; an `[x, y]` pair stands for itself. */
export function pointOf(target) {
  if (Array.isArray(target)) return target.map(Math.round);
  target.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
  const { x, y, width, height } = target.getBoundingClientRect();
  if (!width && !height) throw new Error(`<${target.localName}> has no box to point at.`);
  return pointOf([x + width / 2, y + height / 2]);
}

async function mouse(action) {
  noteMouseMoved();
  await sendMouse(action);
  await settle();
}

export const hover = (target) => mouse({ type: 'move', position: pointOf(target) });
export const click = (target) => mouse({ type: 'click', position: pointOf(target) });

/** Which click of a gesture is being made. Each driver counts them in a way of its own. */
let clickCount = 1;
for (const name of ['mousedown', 'mouseup', 'click'])
  addEventListener(
    name,
    (event) =>
      event.isTrusted &&
      event.detail &&
      Object.defineProperty(event, 'detail', { value: clickCount }),
    true,
  );

/** Two clicks on one spot that count as one gesture, with the page drawn between them. */
export async function doubleClick(target) {
  const point = pointOf(target);
  await click(point);
  clickCount = 2;
  await click(point).finally(() => (clickCount = 1));
}

/** Presses at the first target, moves through the rest, and lets go. */
export async function drag(from, ...path) {
  await hover(from);
  await mouse({ type: 'down' });
  for (const target of path) await hover(target);
  await mouse({ type: 'up' });
}

/** Sizes the window for this test. */
export async function resize(width, height = 600) {
  const before = { width: innerWidth, height: innerHeight };
  afterTest(() => setViewport(before));
  await setViewport({ width, height });
  await settle();
}

/** Emulates user preferences for this test, such as `{ forcedColors: 'active' }`. Chromium only. */
export async function prefer(media) {
  afterTest(() => emulateMedia({}));
  await emulateMedia(media);
  await settle();
}
