// Runs the package's command as a user would, against pages on a server that notes every request.
import { spawn } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { commands } from '../../../scripts/build/manifest.mjs';
import { quickChromium } from '../chromium.js';

const TYPES = { '.html': 'text/html; charset=utf-8', '.js': 'text/javascript; charset=utf-8' };

/** For tests that are not about the kinds: the heap's snapshots are most of a check's cost. */
export const QUICK = ['--kinds', 'listener,timer,node', '--runs', '2'];

/** Serves pages/, and any text that is put in `files` by its path. `/status/500` answers with that. */
export async function startServer() {
  const [files, requests] = [new Map(), []];
  const server = createServer(({ method, url }, response) => {
    requests.push(`${method} ${url}`);
    const path = url.split('?')[0];
    const file = new URL(`pages${path}`, import.meta.url);
    const body = files.get(path) ?? (extname(path) && existsSync(file) ? readFileSync(file) : undefined);
    const status = Number(/^\/status\/(\d+)/.exec(path)?.[1] ?? (body ? 200 : 404));
    response.writeHead(status, { 'content-type': TYPES[extname(path)] ?? 'text/plain' }).end(body);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const origin = `http://127.0.0.1:${server.address().port}`;
  return { origin, files, requests, close: () => server.close().closeAllConnections() };
}

/** A server and an empty working folder for the tests of one `describe`. */
export function useCommand() {
  const command = {
    /** Gives the process, and as `ended` the promise of its exit code and output. */
    start(args, env = {}) {
      const child = spawn(process.execPath, [commands[0], ...args], {
        cwd: command.folder,
        env: { ...process.env, CHROME_BIN: quickChromium().executablePath, ...env },
      });
      const output = { stdout: '', stderr: '' };
      for (const name of ['stdout', 'stderr'])
        child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
      const ended = new Promise((resolve) => child.on('close', (code) => resolve({ code, ...output })));
      return Object.assign(child, { ended });
    },
    run: (args, env) => command.start(args, env).ended,

    /** Checks a page of the server, and gives the cycles of the JSON report too, by their names. */
    async check(path, ...flags) {
      const result = await command.run(['leaks', command.origin + path, '--json', 'report.json', ...flags]);
      const report = JSON.parse(command.read('report.json'));
      rmSync(join(command.folder, 'report.json'));
      return { ...result, report, cycles: Object.fromEntries(report.cycles.map((one) => [one.name, one])) };
    },
    read: (name) => readFileSync(join(command.folder, name), 'utf8'),
    write(name, text) {
      writeFileSync(join(command.folder, name), text);
      return name;
    },
  };
  before(async () => {
    Object.assign(command, await startServer(), { folder: mkdtempSync(join(tmpdir(), 'eventador-')) });
  });
  after(() => {
    command.close();
    rmSync(command.folder, { recursive: true });
  });
  return command;
}

/** Each cycle's reason, or else its findings' types, or else its status. */
export const outcomesOf = ({ report }) =>
  Object.fromEntries(
    report.cycles.map(({ name, status, reason, findings }) => [
      name,
      reason ? `${status}: ${reason}` : findings.map(({ type }) => type).join() || status,
    ]),
  );
