// The arguments that the core's own functions have in common.
import type { Adder } from '../listener/adder.js';
import { readStrictlyBy } from '../listener/read-native.js';
import type { Configured } from '../options/contract.js';
import { check, STRING, TARGET } from '../support/check.js';

/** What a caller has given, not yet checked. */
export interface Given {
  target: unknown;
  type: unknown;
  callback?: unknown;
  options: unknown;
}

/** Reads the options, for these types on this target if they are known. */
export function readOwnOptions(
  adder: Adder,
  options: unknown,
  types: string[] = [],
  target?: unknown,
): Configured {
  const settings = readStrictlyBy(adder.read, options);
  adder.warnOfMistakes(target, types, options);
  return settings;
}

/** Checks where to listen and for what, and reads the options. */
export function readArguments(adder: Adder, { target, options }: Given, types: unknown[]): Configured {
  check('target', target, TARGET);
  for (const type of types) check('type', type, STRING);
  return readOwnOptions(adder, options, types as string[], target);
}
