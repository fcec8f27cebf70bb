import type { Adder } from '../listener/adder.js';
import { createMadeCallback } from '../listener/made-callback.js';
import type { Callback } from '../registry/model.js';
import { check, FUNCTION } from '../support/check.js';
import type { MadeCallback } from '../types/api.js';
import { readOwnOptions } from './arguments.js';
import { carryOver } from './carry-over.js';

export function makeCallbackWith(
  adder: Adder,
  callback: unknown,
  options: unknown,
): MadeCallback<unknown[], unknown> {
  check('callback', callback, FUNCTION);
  return createMadeCallback(callback as Callback, readOwnOptions(adder, options), carryOver);
}
