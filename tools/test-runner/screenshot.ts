import type { TestRunnerPlugin } from '@web/test-runner';
import { chromiumPage } from './chromium-page.ts';

/** `executeServerCommand('screenshot')`: the window as a PNG in base 64, in Chromium. */
export function screenshotPlugin(): TestRunnerPlugin {
  return {
    name: 'screenshot',
    async executeCommand({ command, session }) {
      if (command !== 'screenshot') return undefined;
      const page = chromiumPage(session, 'take a screenshot');
      return page.screenshot({ encoding: 'base64', captureBeyondViewport: false });
    },
  };
}
