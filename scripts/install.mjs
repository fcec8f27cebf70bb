import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, run } from './run.mjs';

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

/** Installs the packages of a folder, unless each that its lockfile requires is there in that version. */
export function installMissing(folder = '.') {
  const cwd = join(root, folder);
  const isThere = ([path, { version, optional }]) => {
    const manifest = join(cwd, path, 'package.json');
    return !path || optional || (existsSync(manifest) && readJson(manifest).version === version);
  };
  if (Object.entries(readJson(join(cwd, 'package-lock.json')).packages).every(isThere)) return;
  console.log(`Installing the packages of ${join(folder, 'package.json')}…`);
  run('npm', ['ci', '--include=dev', '--ignore-scripts'], { cwd, shell: process.platform === 'win32' });
}
