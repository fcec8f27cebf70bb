// Finds the browsers that the tests and the benchmark run in.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fetchChromium } from './fetch-chromium.mjs';

export const CHROMIUM_FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--js-flags=--expose-gc',
  // Chromium does not start as root with its sandbox on.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

/**
 * For tests, after CHROMIUM_FLAGS. While V8 optimises a function on another thread it holds the closures that the
 * function has met, and on a busy machine that outlasts a test's collection. This has it optimise in the page's thread.
 */
export const REPEATABLE_COLLECTION = '--js-flags=--expose-gc --no-concurrent-recompilation';

/** No updates, telemetry or look-ups. */
export const FIREFOX_PREFS = {
  'app.update.enabled': false,
  'app.normandy.enabled': false,
  'browser.region.update.enabled': false,
  'browser.region.network.url': '',
  'browser.safebrowsing.malware.enabled': false,
  'browser.safebrowsing.phishing.enabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'extensions.update.enabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.dns.disabled': true,
  'toolkit.telemetry.enabled': false,
};

const onPath = (...names) =>
  names.flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)));

const starts = (path) =>
  existsSync(path) && (process.platform === 'win32' || spawnSync(path, ['--version']).status === 0);

export function findChromium() {
  const { CHROME_BIN, PROGRAMFILES = '' } = process.env;
  if (CHROME_BIN && !starts(CHROME_BIN))
    throw new Error(`CHROME_BIN is ${CHROME_BIN}, which does not start.`);
  const found =
    CHROME_BIN ||
    [
      ...onPath('chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'),
      '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
      '/Applications/Chromium.app/Contents/MacOS/Chromium',
      join(PROGRAMFILES, 'Google/Chrome/Application/chrome.exe'),
    ].find(starts) ||
    fetchChromium();
  if (found && starts(found)) return found;
  throw new Error(
    'No Chrome or Chromium is installed, and none could be fetched and started. Install one (on Debian: apt-get install chromium), or set CHROME_BIN to its path.',
  );
}

export function findFirefox() {
  const found = process.env.FIREFOX_BIN ?? onPath('firefox', 'firefox-esr').find(starts);
  if (found) return found;
  throw new Error(
    'No Firefox found. Install it (on Debian: apt-get install firefox-esr), or set FIREFOX_BIN.',
  );
}

export function findWebKit() {
  const folders = existsSync('/usr/lib') ? readdirSync('/usr/lib') : [];
  const found = folders.map((name) => join('/usr/lib', name, 'webkit2gtk-4.1/MiniBrowser')).find(existsSync);
  if (found) return found;
  throw new Error('No WebKit found. On Debian: apt-get install webkit2gtk-driver xvfb xauth.');
}

/** The browsers to test in: Chromium, unless BROWSERS lists others. */
export const chosenBrowsers = () => (process.env.BROWSERS ?? 'chromium').split(',');
