// Runs the user's test command, with this process's own input and output.
import { spawn } from 'node:child_process';
import { causeOf, codeOf, CommandError } from '../error.js';
import { ENDING_SIGNALS, exitCodeFor } from '../signals.js';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such program',
  EACCES: 'it is not a program that may be run',
};

/** Windows runs npm's scripts only through its shell, which is given one line. */
const quoted = (word: string): string =>
  /^[\w@%+=:,./\\-]+$/.test(word) ? word : `"${word.replaceAll('"', '""')}"`;

/** Gives its exit code, in the way of a shell where a signal has ended it. */
export function runChild([program, ...args]: [string, ...string[]], variables: object): Promise<number> {
  const options = { stdio: 'inherit', env: { ...process.env, ...variables } } as const;
  const child =
    process.platform === 'win32'
      ? spawn([program, ...args].map(quoted).join(' '), { ...options, shell: true })
      : spawn(program, args, options);
  let received: NodeJS.Signals | undefined;
  const passOn = (signal: NodeJS.Signals): void => void child.kill((received = signal));
  for (const signal of ENDING_SIGNALS) process.on(signal, passOn);

  return new Promise<number>((resolve, reject) => {
    child.on('error', (error) => {
      const hint = program.includes(' ')
        ? '. Give the command as separate words, without quotes around it'
        : '';
      const cause = CAUSES[codeOf(error) ?? ''] ?? causeOf(error);
      reject(new CommandError(`"${program}" could not be started: ${cause}${hint}.`));
    });
    child.on('exit', (code, signal) => {
      // A runner may answer a signal by exiting with 0, though it has not run all the tests.
      const cause = signal ?? received;
      resolve(code || (cause ? exitCodeFor(cause) : 0));
    });
  }).finally(() => {
    for (const signal of ENDING_SIGNALS) process.off(signal, passOn);
  });
}
