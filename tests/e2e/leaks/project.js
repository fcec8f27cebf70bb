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
  for (const name of ['package.json', 'dist', 'inspect'])
    cpSync(join(root, name), join(own, name), { recursive: true });
  symlinkSync(join(root, 'node_modules'), join(own, 'node_modules'), 'junction');
  const tools = join(root, 'tests/node_modules');
  for (const name of readdirSync(tools).filter((entry) => !entry.startsWith('.'))) {
    symlinkSync(join(tools, name), join(folder, 'node_modules', name), 'junction');
  }

  /** Runs Node there, and gives its output and its exit code. */
  const run = (args, env = {}) =>
    new Promise((resolve) => {
      const options = { cwd: folder, env: { ...process.env, NO_COLOR: '1', ...env }, maxBuffer: Infinity };
      execFile(process.execPath, args, options, (error, stdout, stderr) =>
        resolve({ stdout, stderr, code: error ? error.code : 0 }),
      );
    });

  /** Runs a runner, and gives both of its streams as one text. */
  async function outputOf(...args) {
    const { stdout, stderr } = await run(args);
    return stdout + stderr;
  }

  const mochaPath = join(root, 'node_modules/mocha/bin/mocha.js');
  const commandPath = join(own, 'dist/esm/command/main.js');

  return {
    folder,
    run,
    mochaPath,
    commandPath,
    eventador: (...args) => run([commandPath, ...args]),
    vitest: (...options) =>
      outputOf('node_modules/vitest/vitest.mjs', 'run', '--testTimeout=60000', ...options),
    jest: (...options) =>
      outputOf('node_modules/jest/bin/jest.js', '--runInBand', '--testTimeout=60000', ...options),
    mocha: (...options) => outputOf(mochaPath, '--exit', '--timeout=60000', ...options),
    remove: () => rmSync(folder, { recursive: true }),
  };
}

/** `makeProject` for the tests of one `describe`. `fixtures` is a path or a file URL. */
export function useProject(fixtures) {
  const project = {};
  before(() => Object.assign(project, makeProject(fixtures)));
  after(() => project.remove?.());
  return project;
}
