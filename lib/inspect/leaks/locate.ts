import { check, type Accepted } from '../../core/support/check.js';
import { isString } from '../../core/support/values.js';
import type { ReturnedId } from '../../core/types/listeners.js';
import { findLive } from '../../core/watching.js';
import { locateStack, type Location } from '../source/index.js';

/** The patched method gives undefined where it adds nothing, or has been told to give no id. */
const RETURNED_ID: Accepted = { test: (value) => value === undefined || isString(value), words: 'an id' };

/**
 * Where a listener was added, in the original source if its script has a source map.
 * Gives undefined for one that is gone, or that was added while tracing was off.
 * @example const location = await locate(button.addEventListener('click', save));
 */
export async function locate<Id extends ReturnedId>(id: Id): Promise<Location | undefined> {
  check('id', id, RETURNED_ID);
  const stack = findLive(id)?.stack;
  return stack === undefined ? undefined : locateStack(stack);
}
