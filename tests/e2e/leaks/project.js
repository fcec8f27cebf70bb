// A user's project in a folder of its own, with the built package under node_modules.
import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from '../../../scripts/run.mjs';

/** @param fixtures the folder whose files the project starts with. */
export function makeProject(fixtures) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'eventador-')));
  cpSync(fixtures, folder, { recursive: true });
  const own = join(folder, 'node_modules/eventador');
  mkdirSync(own, { recursive: true });
  for (const name of ['package.json', 'dist']) cpSync(join(root, name), join(own, name), { recursive: true });
  symlinkSync(join(root, 'node_modules'), join(own, 'node_modules'), 'junction');
  const tools = join(root, 'tests/node_modules');
  for (const name of readdirSync(tools).filter((entry) => !entry.startsWith('.'))) {
    symlinkSync(join(tools, name), join(folder, 'node_modules', name), 'junction');
  }

  /** Runs Node there, and gives its output whatever its exit code. */
  const run = (args, env = {}) =>
    new Promise((resolve) => {
      const options = { cwd: folder, env: { ...process.env, NO_COLOR: '1', ...env }, maxBuffer: Infinity };
      execFile(process.execPath, args, options, (_, stdout, stderr) => resolve({ stdout, stderr }));
    });
  return { folder, run, remove: () => rmSync(folder, { recursive: true }) };
}
