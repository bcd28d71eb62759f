import type { BrowserLauncher } from '@web/test-runner';
import { startWebKit, type WebDriver } from '../browsers/webdriver.ts';
import { webkitPage } from './webkit-page.ts';

const openInFrame = `
  const frame = document.createElement('iframe');
  Object.assign(frame, { src: arguments[0], width: 800, height: 600 });
  frame.style.cssText = 'position: fixed; top: 0; left: 0; border: 0';
  document.body.replaceChildren(frame);
  frame.contentWindow.focus();`;

/**
 * The stock WebDriver launcher can't hold a key down. This one calls itself Puppeteer,
 * and hands the commands a page that can.
 */
export class WebKitLauncher implements BrowserLauncher {
  name = 'WebKit';
  type = 'puppeteer';
  #driver?: WebDriver;
  #page?: ReturnType<typeof webkitPage>;
  #urls = new Map<string, string>();

  async startSession(id: string, url: string) {
    this.#urls.set(id, url);
    if (!this.#driver) {
      this.#driver = await startWebKit();
      this.#page = webkitPage(this.#driver);
      await this.#driver.send('window/rect', { x: 0, y: 0, width: 1600, height: 1100 });
      // The only navigation: now and then the driver misses the end of one, and waits for ever.
      await this.#driver.send('url', { url: new URL('/blank.html', url).href });
    }
    await this.#driver.send('execute/sync', { script: openInFrame, args: [url] });
  }

  async stopSession(id: string) {
    await this.#driver?.send('execute/sync', {
      script: 'document.body.replaceChildren()',
      args: [],
    });
    this.#urls.delete(id);
    return {};
  }

  startDebugSession() {
    return Promise.reject(new Error('WebKit has no debug mode here.'));
  }

  stop() {
    this.#driver?.close();
    return Promise.resolve();
  }

  isActive(id: string) {
    return this.#urls.has(id);
  }

  getBrowserUrl(id: string) {
    return this.#urls.get(id);
  }

  getPage() {
    return this.#page;
  }
}
