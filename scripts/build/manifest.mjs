// What package.json says is shipped, as absolute paths.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../run.mjs';

export const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

const pathsIn = (field) =>
  typeof field === 'string' ? [join(root, field)] : Object.values(field ?? {}).flatMap(pathsIn);

/** The modules that `exports` names, in both formats, without the script files. */
export const entries = pathsIn(manifest.exports).filter((path) => /(?<!\.min)\.[cm]?js$/.test(path));

export const commands = pathsIn(manifest.bin);

export const declarationOf = (module) => module.replace(/\.([cm]?)js$/, '.d.$1ts');
