import type { TestRunnerPlugin } from '@web/test-runner';
import { chromiumPage } from './chromium-page.ts';

/**
 * `executeServerCommand('accessibility-tree')`: the page's whole tree, in Chromium. The stock
 * snapshot leaves out groups, rows and other nodes that can't take focus.
 */
export function accessibilityTreePlugin(): TestRunnerPlugin {
  return {
    name: 'accessibility-tree',
    async executeCommand({ command, session }) {
      if (command !== 'accessibility-tree') return undefined;
      const page = chromiumPage(session, 'give its tree');
      return page.accessibility.snapshot({ interestingOnly: false });
    },
  };
}
