import type { Which } from '../../core/types/listeners.js';
import { callDirectly, select } from '../../core/watching.js';

/**
 * Calls the callbacks that `which` names with any stand-in for an event, without dispatching, and returns how many.
 * Filters, delays and limits play no part, and what a callback throws reaches the caller.
 * @example invoke({ target: window, type: 'message' }, { data: 'hello' });
 */
export function invoke(which: Which, event: unknown): number {
  let count = 0;
  for (const listener of select(which)) {
    // An earlier callback may have removed it.
    if (!listener.live) continue;
    callDirectly(listener, event);
    count++;
  }
  return count;
}
