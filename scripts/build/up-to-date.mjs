// Knows whether dist/ is what a build of the present sources would give.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from '../run.mjs';

const SOURCES = ['lib', 'scripts', 'package.json', 'package-lock.json', 'tsconfig.json', 'webpack.config.js'];
const RECORD = join(root, 'node_modules/.cache/eventador/last-build');

function filesOf(path) {
  if (!existsSync(path)) return [];
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path).flatMap((name) => filesOf(join(path, name)));
}

function hashOf(paths) {
  const hash = createHash('sha256');
  for (const file of paths.flatMap((path) => filesOf(join(root, path))).sort())
    hash.update(file).update(readFileSync(file));
  return hash.digest('hex');
}

/** Calls `build`, unless neither the sources nor dist/ have changed since the last time. */
export async function unlessUpToDate(build) {
  // Read before the build, so that an edit during it leads to another.
  const sources = hashOf(SOURCES);
  const state = () => `${sources} ${hashOf(['dist'])}`;
  if (existsSync(RECORD) && readFileSync(RECORD, 'utf8') === state()) return;
  rmSync(RECORD, { force: true });
  await build();
  mkdirSync(dirname(RECORD), { recursive: true });
  writeFileSync(RECORD, state());
}
