import { select } from '../../inner.js';
import { check, STRING } from '../../support/check.js';
import type { ListenerId } from '../../types/listeners.js';
import { locateStack, type Location } from '../source/index.js';

/**
 * Where a listener was added, in the original source if its script has a source map.
 * Gives undefined for one that is gone, or that was added while tracing was off.
 * @example const { site } = await locate(id);
 */
export async function locate(id: ListenerId): Promise<Location | undefined> {
  check('id', id, STRING);
  const stack = select(id)[0]?.stack;
  return stack === undefined ? undefined : locateStack(stack);
}
