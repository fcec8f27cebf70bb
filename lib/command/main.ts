#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { causeOf, codeOf, CommandError, EXIT, withFullStop } from './error.js';
import { HELP } from './help.js';
import { printNote, printResult } from './terminal.js';

function version(): string {
  const manifest = readFileSync(new URL('../../../package.json', import.meta.url), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}

async function run(args: string[]): Promise<number> {
  const [command, ...others] = args;
  // What follows `--` belongs to the user's test command.
  const own = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  if (command === 'help' || own.includes('--help') || own.includes('-h')) {
    printResult(...HELP.split('\n'));
    return EXIT.clean;
  }
  if (own.includes('--version') || own.includes('-v')) {
    printResult(version());
    return EXIT.clean;
  }
  if (command === 'leaks') return (await import('./leaks/index.js')).runLeaks(others);
  if (command === 'tests') return (await import('./tests/index.js')).runTests(others);
  const fault = command === undefined ? 'a command is needed' : `${command} is not a command`;
  throw new CommandError(
    `${fault}: use "eventador leaks <url>" or "eventador tests -- <command>" (see eventador --help).`,
  );
}

/** Node's own exit code for an error is 1, which here means leaks. */
function fail(error: unknown): number {
  printNote(`eventador: ${error instanceof CommandError ? error.message : withFullStop(causeOf(error))}`);
  return EXIT.notChecked;
}

const streams = [process.stdout, process.stderr];
for (const stream of streams) {
  // A reader such as `head` may leave early, which must not change the exit code.
  stream.on('error', (error) => codeOf(error) === 'EPIPE' || process.exit(EXIT.notChecked));
}
process.on('uncaughtException', (error) => process.exit(fail(error)));

const exitCode = await run(process.argv.slice(2)).catch(fail);
// A user's module may have left a timer or a server, so the process is ended, once its output has been taken.
await Promise.all(streams.map((stream) => new Promise((resolve) => stream.write('', resolve))));
process.exit(exitCode);
