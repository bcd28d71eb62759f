import type { BrowserLauncher } from '@web/test-runner';
import { chromeLauncher } from '@web/test-runner-chrome';
import { chromiumFlags, findChromium } from '../browsers/chromium.ts';
import { findExecutable } from '../browsers/executable.ts';
import { WebKitLauncher } from './webkit-launcher.ts';

const firefoxPreferences = {
  'app.normandy.enabled': false,
  'app.update.enabled': false,
  'browser.region.update.enabled': false,
  'datareporting.healthreport.uploadEnabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'extensions.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
  'toolkit.telemetry.enabled': false,
  // Headless Firefox reports no pointer, which would turn off `@media (hover: hover)`.
  'ui.primaryPointerCapabilities': 6,
  'ui.allPointerCapabilities': 6,
};

function chromium() {
  const launcher = chromeLauncher({
    launchOptions: {
      executablePath: findChromium(),
      args: [
        ...chromiumFlags,
        '--js-flags=--expose-gc',
        '--blink-settings=primaryHoverType=2,availableHoverTypes=2,primaryPointerType=4,availablePointerTypes=4',
      ],
    },
  });
  return Object.assign(launcher, { name: 'Chromium' });
}

function firefox() {
  const chosen = process.env['FIREFOX_PATH'];
  const executablePath = findExecutable(
    chosen
      ? [chosen]
      : ['firefox-esr', 'firefox', '/Applications/Firefox.app/Contents/MacOS/firefox'],
  );
  if (!executablePath) {
    throw new Error(
      'Found no Firefox. Install it (on Debian: sudo apt-get install firefox-esr), ' +
        'or set FIREFOX_PATH to its executable.',
    );
  }
  const launcher = chromeLauncher({
    launchOptions: {
      browser: 'firefox',
      executablePath,
      extraPrefsFirefox: firefoxPreferences,
      env: { ...process.env, MOZ_REMOTE_SETTINGS_DEVTOOLS: '1' },
    },
  });
  return Object.assign(launcher, { name: 'Firefox' });
}

export const launchers: Record<string, () => BrowserLauncher> = {
  chromium,
  firefox,
  webkit: () => new WebKitLauncher(),
};
