import { setTimeout as sleep } from 'node:timers/promises';
import type { WebDriver } from '../browsers/webdriver.ts';

/** https://w3c.github.io/webdriver/#keyboard-actions */
const namedKeys: Record<string, string> = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  '\n': '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  Space: ' ',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Insert: '\uE016',
  Delete: '\uE017',
  Meta: '\uE03D',
  ...Object.fromEntries(
    Array.from({ length: 12 }, (_, i) => [`F${i + 1}`, String.fromCharCode(0xe031 + i)]),
  ),
};

const buttons = { left: 0, middle: 1, right: 2 };
interface Button {
  button?: keyof typeof buttons;
}
interface Size {
  width: number;
  height: number;
}

const key = (type: string, name: string) => ({
  type,
  value: namedKeys[name] ?? name.replace(/^(Key|Digit)(.)$/, (_, __, c: string) => c.toLowerCase()),
});
const stroke = (name: string) => [key('keyDown', name), key('keyUp', name)];
const moveTo = (x: number, y: number) => ({ type: 'pointerMove', x, y, duration: 0 });
const button = (type: string, options?: Button) => ({
  type,
  button: buttons[options?.button ?? 'left'],
});

/** The part of a Puppeteer page that the test runner's commands use, sent as W3C actions. */
export function webkitPage(driver: WebDriver) {
  const keys = (...actions: object[]) =>
    driver.send('actions', { actions: [{ type: 'key', id: 'keyboard', actions }] });
  const pointer = (...actions: object[]) =>
    driver.send('actions', { actions: [{ type: 'pointer', id: 'mouse', actions }] });
  const heldButtons = new Map<number, Button | undefined>();

  return {
    keyboard: {
      type: (text: string) => keys(...Array.from(text).flatMap(stroke)),
      press: (name: string) => keys(...stroke(name)),
      down: (name: string) => keys(key('keyDown', name)),
      up: (name: string) => keys(key('keyUp', name)),
    },
    mouse: {
      move: (x: number, y: number) => pointer(moveTo(x, y)),
      click: (x: number, y: number, options?: Button) =>
        pointer(moveTo(x, y), button('pointerDown', options), button('pointerUp', options)),
      down(options?: Button) {
        const action = button('pointerDown', options);
        heldButtons.set(action.button, options);
        return pointer(action);
      },
      up(options?: Button) {
        const action = button('pointerUp', options);
        heldButtons.delete(action.button);
        return pointer(action);
      },
      reset() {
        const releases = [...heldButtons.values()].map((held) => button('pointerUp', held));
        heldButtons.clear();
        return pointer(...releases, moveTo(0, 0));
      },
    },
    /** Tests run in a frame at the window's corner, as the window can't be as narrow as a phone. */
    async setViewport(size: Size) {
      await driver.send('execute/sync', {
        script: 'Object.assign(document.querySelector("iframe"), arguments[0]).offsetWidth',
        args: [size],
      });
      await sleep(50);
    },
  };
}
