// Finds the browsers that the tests and the benchmark run in.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { installMissing } from './install.mjs';
import { root } from './run.mjs';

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

/** Unpacks the Chromium that ships in an npm package, with the libraries and fonts that a bare Linux lacks. */
function packagedChromium() {
  if (process.platform !== 'linux' || process.arch !== 'x64') return undefined;
  installMissing('tests');
  const archives = join(root, 'tests/node_modules/@sparticuz/chromium/bin');
  const folder = join(root, 'tests/node_modules/.chromium');
  const launcher = join(folder, 'launch');
  if (!existsSync(launcher)) {
    const unpack = (name) => brotliDecompressSync(readFileSync(join(archives, `${name}.br`)));
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, 'chromium'), unpack('chromium'), { mode: 0o755 });
    for (const name of ['al2023', 'fonts', 'swiftshader']) {
      spawnSync('tar', ['-x', '-C', folder], { input: unpack(`${name}.tar`) });
    }
    writeFileSync(
      join(folder, 'fonts.conf'),
      `<fontconfig><dir prefix="relative">fonts</dir><cachedir>${join(folder, 'cache')}</cachedir></fontconfig>`,
    );
    const script = [
      '#!/bin/sh',
      'here="${0%/*}"',
      'LD_LIBRARY_PATH="$here/lib" FONTCONFIG_PATH="$here" exec "$here/chromium" "$@"',
    ];
    writeFileSync(launcher, `${script.join('\n')}\n`, { mode: 0o755 });
  }
  return starts(launcher) ? launcher : undefined;
}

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
    packagedChromium();
  if (found) return found;
  throw new Error(
    'No Chrome or Chromium can run here. Install one (on Debian: apt-get install chromium), or set CHROME_BIN to its path.',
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
