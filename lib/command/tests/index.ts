import { CommandError } from '../error.js';

export async function runTests(args: string[]): Promise<number> {
  throw new CommandError(`"eventador ${['tests', ...args].join(' ')}" is not part of this build.`);
}
