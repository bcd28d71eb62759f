import type { StorybookConfig } from '@storybook/web-components-vite';
import { mergeConfig, type Plugin } from 'vite';

const packages = '../../../packages';

/** The library's `sideEffects` list names built files, and would drop the source's registrations. */
const keepRegistrations: Plugin = {
  name: 'keep-registrations',
  transform: (code, id) =>
    /hx-library\/src\/.*index\.ts$/.test(id) ? { code, map: null, moduleSideEffects: true } : null,
};

export default {
  framework: '@storybook/web-components-vite',
  stories: [`${packages}/hx-library/src/components/*/*.stories.ts`],
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y'],
  staticDirs: [
    { from: `${packages}/hx-icons/dist/svg`, to: '/icons' },
    { from: `${packages}/hx-icons/dist/sprite.svg`, to: '/sprite.svg' },
  ],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: { docgenServer: false, sidebarOnboardingChecklist: false },
  viteFinal: (config) =>
    mergeConfig(config, {
      plugins: [keepRegistrations],
      build: { cssTarget: ['chrome120', 'firefox120', 'safari17'] },
    }),
} satisfies StorybookConfig;
