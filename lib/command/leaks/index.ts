import { CommandError } from '../error.js';

export async function runLeaks(args: string[]): Promise<number> {
  throw new CommandError(`"eventador ${['leaks', ...args].join(' ')}" is not part of this build.`);
}
