// Deletes the modules and declarations that no entry or command of package.json reaches.
import { existsSync, readdirSync, readFileSync, rmdirSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from '../run.mjs';
import { commands, declarationOf, entries } from './manifest.mjs';

/** Any quoted relative path to a module, so that `import()`, `require()` and `new URL()` all count. */
const RELATIVE_PATH = /(?<=['"])\.\.?\/[^'"\s]+\.[cm]?js(?=['"])/g;

/** `fileOf` gives the file to read for a module's path: the module itself, or its declaration. */
function reachedFrom(modules, fileOf) {
  const reached = new Set(modules.map(fileOf));
  for (const file of reached) {
    if (!existsSync(file)) continue;
    for (const [path] of readFileSync(file, 'utf8').matchAll(RELATIVE_PATH))
      reached.add(fileOf(join(dirname(file), path)));
  }
  return reached;
}

function keepOnly(files, folder) {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) keepOnly(files, path);
    else if (!files.has(path) && entry.name !== 'package.json') rmSync(path);
  }
  if (!readdirSync(folder).length) rmdirSync(folder);
}

export function pruneModules() {
  const used = new Set([
    ...reachedFrom([...entries, ...commands], (module) => module),
    ...reachedFrom(entries, declarationOf),
  ]);
  for (const format of ['esm', 'cjs']) keepOnly(used, join(root, 'dist', format));
}
