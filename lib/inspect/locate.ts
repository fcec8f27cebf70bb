import { check, type Accepted } from '../core/support/check.js';
import { isFunction, isString } from '../core/support/values.js';
import type { ReturnedId } from '../core/types/listeners.js';
import { findLive } from '../core/watching.js';
import { functionFrame, locateStack, type Location } from './source/index.js';

/** The patched method gives undefined where it adds nothing, or has been told to give no id. */
const ID_OR_FUNCTION: Accepted = {
  test: (value) => value === undefined || isString(value) || isFunction(value),
  words: 'an id or a function',
};

type Locatable = ((...args: never[]) => unknown) | (abstract new (...args: never[]) => unknown);

/**
 * Where a listener was added, in the original source if its script has a source map.
 * Gives undefined for one that is gone, or that was added while tracing was off.
 *
 * For a function it gives where that is written, with its name in the original source, and no frames.
 * Gives undefined where that is not sure, as for a bound function or a text that occurs twice.
 * @example const location = await locate(button.addEventListener('click', save));
 * @example const { site } = await locate(save);
 */
export async function locate<Id extends ReturnedId>(id: Id | Locatable): Promise<Location | undefined> {
  check('id', id, ID_OR_FUNCTION);
  if (typeof id === 'function') {
    const frame = await functionFrame(id);
    return frame && { site: { ...frame.site }, frames: [] };
  }
  const stack = findLive(id)?.stack;
  return stack === undefined ? undefined : locateStack(stack);
}
