import { select } from '../api/which.js';
import type { Step } from '../registry/model.js';
import { metadata } from '../stages/metadata.js';
import { callBack } from '../stages/pipeline.js';
import type { Which } from '../types/listeners.js';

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
    const { callback, target, extended, calls = 0 } = listener;
    const direct: Step = ({ self, args }) => callBack(callback, self, args);
    const step = (extended && metadata(direct, extended, { ...listener, calls: calls + 1 })) || direct;
    step({ event: event as Event, self: target, args: [event] });
    count++;
  }
  return count;
}
