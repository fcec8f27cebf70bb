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

/** Playwright's launch options. Debian's headless shell, which has no windows to draw, is used if it is there. */
export function quickChromium() {
  const browser = findChromium();
  const shell = `${browser}-headless-shell`;
  const args = [...CHROMIUM_FLAGS, REPEATABLE_COLLECTION];
  if (existsSync(shell)) return { executablePath: shell, args };
  return { executablePath: browser, args: [...args, `--disable-features=${DISABLED_FEATURES}`] };
}
