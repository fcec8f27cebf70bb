// How the end-to-end tests start Chromium. A new page is the largest cost of most of them.
import { existsSync } from 'node:fs';
import { CHROMIUM_FLAGS, findChromium, REPEATABLE_COLLECTION } from '../../scripts/browsers.mjs';

const DISABLED_FEATURES = [
  // For each window, these load two pages for the address bar and keep one more process ready.
  ...['WebUIOmniboxPopup', 'WebUIOmniboxAimPopup', 'SpareRendererForSitePerProcess'],
  // Chromium reads only the last --disable-features, so Playwright's own list is repeated.
  ...['AimEnabled', 'AvoidCorsURLLoaderRestartOnRedirect', 'AvoidUnnecessaryBeforeUnloadCheckSync'],
  ...['DestroyProfileOnBrowserClose', 'HttpsFirstBalancedModeAutoEnable', 'HttpsUpgrades', 'LensOverlay'],
  ...['MediaRouter', 'NetworkTimeServiceQuerying', 'OptimizationHints', 'PaintHolding', 'PreconnectToSearch'],
  ...['SuppressFullscreenFromUnfocusedView', 'ThirdPartyStoragePartitioning'],
];

const FLAGS = [...CHROMIUM_FLAGS, REPEATABLE_COLLECTION];

/** Playwright's launch options for the browser that users have. */
export const wholeChromium = () => ({
  executablePath: findChromium(),
  args: [...FLAGS, `--disable-features=${DISABLED_FEATURES}`],
});

/** The same for Debian's headless shell, which has no windows to draw, or for the whole browser if there is none. */
export function quickChromium() {
  const whole = wholeChromium();
  const shell = `${whole.executablePath}-headless-shell`;
  return existsSync(shell) ? { executablePath: shell, args: FLAGS } : whole;
}
