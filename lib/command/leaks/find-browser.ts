// Finds Playwright, and a Chrome for it to drive. Neither is installed with Eventador.
import { accessSync, constants, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import type { BrowserType } from 'playwright-core';
import { CommandError } from '../error.js';

export const GET_BROWSER = 'npx playwright-core install chromium';

/** The other two are built on the first, and a strict package manager shows only the one that was asked for. */
const PACKAGES = ['playwright-core', 'playwright', '@playwright/test'];

/** The working folder's serves an Eventador that is installed globally, or run by npx. */
export function loadPlaywright(): BrowserType {
  for (const require of [createRequire(import.meta.url), createRequire(resolve('package.json'))]) {
    for (const name of PACKAGES) {
      try {
        require.resolve(name);
      } catch {
        continue;
      }
      return (require(name) as { chromium: BrowserType }).chromium;
    }
  }
  throw new CommandError(
    'playwright-core is not installed; get it with: npm install --save-dev playwright-core',
  );
}

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

const onPath = (name: string): string[] =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .filter(Boolean)
    .map((folder) => join(folder, name));

const inMacApp = (app: string): string =>
  join(app, 'Contents/MacOS', /([^/]*)\.app\/?$/.exec(app)?.[1] ?? '');

function usualPlaces(): string[] {
  const within = (folders: (string | undefined)[], files: string[]): string[] =>
    files.flatMap((file) => folders.flatMap((folder) => (folder ? join(folder, file) : [])));
  if (process.platform === 'win32') {
    const { LOCALAPPDATA, PROGRAMFILES, 'PROGRAMFILES(X86)': older } = process.env;
    return within(
      [LOCALAPPDATA, PROGRAMFILES, older],
      [
        'Google/Chrome/Application/chrome.exe',
        'Chromium/Application/chrome.exe',
        'Microsoft/Edge/Application/msedge.exe',
      ],
    );
  }
  const named = ['google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser'].flatMap(onPath);
  if (process.platform !== 'darwin') return [...named, '/opt/google/chrome/chrome', '/snap/bin/chromium'];
  const apps = within(
    ['/Applications', join(homedir(), 'Applications')],
    ['Google Chrome.app', 'Chromium.app'],
  );
  return [...apps.map(inMacApp), ...named];
}

/** @param given the value of --browser. */
export function findBrowser(chromium: BrowserType, given: string | undefined): string {
  const named = given ?? (process.env.CHROME_BIN || undefined);
  const places = named
    ? [resolve(named), inMacApp(named), ...onPath(named)]
    : [...usualPlaces(), chromium.executablePath()];
  const found = places.find(isProgram);
  if (found) return found;
  const fault = named
    ? `${given ? '--browser' : 'CHROME_BIN'} names ${named}, which is not a program; name a Chrome or Chromium`
    : 'no Chrome or Chromium was found; name one with --browser PATH';
  throw new CommandError(`${fault}, or get one with: ${GET_BROWSER}`);
}
