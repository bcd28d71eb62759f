import type { TestRunnerPlugin } from '@web/test-runner';
import { ChromeLauncher } from '@web/test-runner-chrome';

const features = {
  colorScheme: 'prefers-color-scheme',
  reducedMotion: 'prefers-reduced-motion',
  contrast: 'prefers-contrast',
  forcedColors: 'forced-colors',
};
type Media = Partial<Record<keyof typeof features | 'media', string>>;

/**
 * `emulateMedia()`, with `forcedColors` and `contrast`, which the stock command leaves out.
 * Each call replaces the last, so `emulateMedia({})` ends the emulation. So does leaving the page.
 */
export function emulateMediaPlugin(): TestRunnerPlugin<Media> {
  let end: (() => Promise<void>) | undefined;
  return {
    name: 'emulate-media',
    serverStart({ config }) {
      // The runner puts the stock command first, where it would answer every call.
      const stock = config.plugins?.find(({ name }) => name === 'emulate-media-command');
      Object.assign(stock ?? {}, { executeCommand: undefined });
    },
    async executeCommand({ command, payload = {}, session }) {
      if (command !== 'emulate-media') return undefined;
      if (!(session.browser instanceof ChromeLauncher) || session.browser.name !== 'Chromium') {
        throw new Error(`Only Chromium can emulate media; this is ${session.browser.name}.`);
      }
      await end?.();
      const page = session.browser.getPage(session.id);
      const client = await page.createCDPSession();
      const onLoad = () => void end?.().catch(() => undefined);
      end = async () => {
        end = undefined;
        page.off('load', onLoad);
        await client.send('Emulation.setEmulatedMedia', {});
        await client.detach();
      };
      page.on('load', onLoad);
      await client.send('Emulation.setEmulatedMedia', {
        media: payload.media ?? '',
        features: Object.entries(features).map(([option, name]) => ({
          name,
          value: payload[option as keyof Media] ?? '',
        })),
      });
      return true;
    },
  };
}
