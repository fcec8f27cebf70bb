// Gets a Chromium for a machine that has none. It needs no root, and writes only inside the clone.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { installMissing } from './install.mjs';
import { root } from './run.mjs';

const FOLDER = join(root, 'node_modules/.cache/chromium');
const LAUNCHER = join(FOLDER, 'launch');
const DEBIAN_PACKAGES = ['chromium', 'chromium-common', 'chromium-headless-shell', 'fonts-dejavu-core'];

const isDebian = () =>
  existsSync('/etc/os-release') && /^ID="?debian"?$/m.test(readFileSync('/etc/os-release', 'utf8'));

/** apt keeps its lists and downloads in `folder`, and runs none of the system's hooks, which write elsewhere. */
const aptConfiguration = (folder) => `
  Dir::State "${folder}/state";
  Dir::State::status "/var/lib/dpkg/status";
  Dir::Cache "${folder}/cache";
  Dir::Log "${folder}";
  Debug::NoLocking "true";
  APT::Sandbox::User "${userInfo().username}";
  #clear APT::Update::Pre-Invoke;
  #clear APT::Update::Post-Invoke;
  #clear APT::Update::Post-Invoke-Success;
`;

const FONT_CONFIGURATION = `<fontconfig>
  <dir prefix="relative">usr/share/fonts</dir>
  <cachedir prefix="xdg">fontconfig</cachedir>
</fontconfig>
`;

// The sandbox's helper would have to belong to root. This browser opens nothing but the tests.
const launchScript = (program, libraryFolders) => `#!/bin/sh
here="\${0%/*}"
export LD_LIBRARY_PATH="${libraryFolders.map((folder) => `$here/${folder}`).join(':')}"
export FONTCONFIG_FILE="$here/fonts.conf" HOME="$here/home"
export XDG_CONFIG_HOME="$HOME/.config" XDG_CACHE_HOME="$HOME/.cache" XDG_DATA_HOME="$HOME/.local/share"
exec "$here/usr/lib/chromium/${program}" --no-sandbox "$@"
`;

/** The folders that the unpacked libraries are in, which are named after the machine's architecture. */
function libraryFolders() {
  const byArchitecture = ['lib', 'usr/lib']
    .filter((parent) => existsSync(join(FOLDER, parent)))
    .flatMap((parent) => readdirSync(join(FOLDER, parent)).map((name) => `${parent}/${name}`))
    .filter((folder) => folder.includes('-linux-'));
  return byArchitecture.flatMap((folder) => [folder, `${folder}/pulseaudio`]);
}

function fromDebian() {
  if (existsSync(LAUNCHER)) return LAUNCHER;
  console.log(
    `No Chrome is installed. Fetching Debian's chromium, with the libraries that it lacks, into ${FOLDER}…`,
  );
  const apt = join(FOLDER, 'apt');
  const archives = join(apt, 'cache/archives');
  for (const folder of [join(apt, 'state/lists/partial'), join(archives, 'partial'), join(FOLDER, 'home')])
    mkdirSync(folder, { recursive: true });
  writeFileSync(join(apt, 'apt.conf'), aptConfiguration(apt));
  const aptGet = (...args) =>
    execFileSync('/usr/bin/apt-get', ['-c', join(apt, 'apt.conf'), '-qq', ...args], { stdio: 'inherit' });
  aptGet('update');
  aptGet('install', '--download-only', '--reinstall', '--no-install-recommends', ...DEBIAN_PACKAGES);
  for (const file of readdirSync(archives).filter((name) => name.endsWith('.deb')))
    execFileSync('/usr/bin/dpkg-deb', ['--extract', join(archives, file), FOLDER]);
  rmSync(apt, { recursive: true });
  writeFileSync(join(FOLDER, 'fonts.conf'), FONT_CONFIGURATION);
  // The end-to-end tests look for the headless shell under the browser's path with this ending.
  for (const ending of ['-headless-shell', ''])
    writeFileSync(LAUNCHER + ending, launchScript(`chromium${ending}`, libraryFolders()), { mode: 0o755 });
  return LAUNCHER;
}

function fromPlaywright() {
  installMissing('tests');
  const options = { cwd: join(root, 'tests'), env: { ...process.env, PLAYWRIGHT_BROWSERS_PATH: FOLDER } };
  const askPath = ['-p', `require('playwright-core').chromium.executablePath()`];
  const path = execFileSync(process.execPath, askPath, { ...options, encoding: 'utf8' }).trim();
  if (existsSync(path)) return path;
  console.log(`No Chrome is installed. Fetching the Chromium that Playwright provides into ${FOLDER}…`);
  const install = ['node_modules/playwright-core/cli.js', 'install', '--no-shell', 'chromium'];
  execFileSync(process.execPath, install, { ...options, stdio: 'inherit' });
  return path;
}

/** Gives the path of the browser, or undefined if it could not be had. The tool that failed has said why. */
export function fetchChromium() {
  try {
    return isDebian() ? fromDebian() : fromPlaywright();
  } catch (error) {
    console.error(error.message);
    return undefined;
  }
}
