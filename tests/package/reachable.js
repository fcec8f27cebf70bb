// Asks a bundler and the compiler which files of a package they load, so that the build is not its own judge.
import { build } from 'esbuild';
import { readFileSync, realpathSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import ts from 'typescript-5';

const pathsIn = (field) =>
  typeof field === 'string' ? [field] : Object.values(field ?? {}).flatMap(pathsIn);

async function modulesFrom(folder, entryPoints) {
  const { metafile } = await build({
    absWorkingDir: folder,
    entryPoints,
    outdir: 'unwritten',
    write: false,
    bundle: true,
    metafile: true,
    platform: 'node',
    format: 'esm',
    packages: 'external',
    logLevel: 'silent',
  });
  return Object.keys(metafile.inputs);
}

function declarationsFrom(folder, entries) {
  const roots = entries.map((entry) => join(folder, entry.replace(/\.([cm]?)js$/, '.d.$1ts')));
  return ts
    .createProgram(roots, { noLib: true, types: [], module: ts.ModuleKind.NodeNext })
    .getSourceFiles()
    .map(({ fileName }) => relative(folder, fileName).replaceAll(sep, '/'))
    .filter((path) => path.startsWith('dist/'));
}

/** The modules and declarations that `exports` and `bin` lead to, as paths within the installed package. */
export async function reachableFiles(installed) {
  const folder = realpathSync(installed);
  const { exports, bin } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const entries = pathsIn(exports).filter((path) => /^\.\/dist\/(esm|cjs)\//.test(path));
  return [
    ...(await modulesFrom(folder, [...entries, ...pathsIn(bin)])),
    ...declarationsFrom(folder, entries),
  ];
}
