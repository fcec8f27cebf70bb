import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

/** Runs a command in the foreground, and ends this process with its status if it fails. */
export function run(command, args, options = {}) {
  const { status, error } = spawnSync(command, args, { cwd: root, stdio: 'inherit', ...options });
  if (error) console.error(error.message);
  if (status !== 0) process.exit(status ?? 1);
}

/** Runs a script from node_modules with this Node, which works on every system without a shell. */
export const runTool = (script, args = [], options = {}) =>
  run(process.execPath, [join(root, 'node_modules', script), ...args], options);

/** Runs this Node once for each list of arguments, all at the same time, and ends this process if one fails. */
export async function runTogether(...argumentLists) {
  const children = argumentLists.map((args) =>
    spawn(process.execPath, args, { cwd: root, stdio: 'inherit' }),
  );
  const results = await Promise.all(children.map((child) => once(child, 'exit')));
  if (results.some(([status]) => status !== 0)) process.exit(1);
}
