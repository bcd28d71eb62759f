import type { TestRunnerPlugin } from '@web/test-runner';
import { ChromeLauncher } from '@web/test-runner-chrome';

/**
 * `executeServerCommand('accessibility-tree')`: the page's whole tree, in Chromium. The stock
 * snapshot leaves out groups, rows and other nodes that can't take focus.
 */
export function accessibilityTreePlugin(): TestRunnerPlugin {
  return {
    name: 'accessibility-tree',
    async executeCommand({ command, session }) {
      if (command !== 'accessibility-tree') return undefined;
      if (!(session.browser instanceof ChromeLauncher) || session.browser.name !== 'Chromium') {
        throw new Error(`Only Chromium gives its tree; this is ${session.browser.name}.`);
      }
      const page = session.browser.getPage(session.id);
      return page.accessibility.snapshot({ interestingOnly: false });
    },
  };
}
