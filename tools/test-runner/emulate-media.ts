import type { TestRunnerPlugin } from '@web/test-runner';
import { chromiumPage } from './chromium-page.ts';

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
      const page = chromiumPage(session, 'emulate media');
      await end?.();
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
