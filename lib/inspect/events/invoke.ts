import type { Which } from '../../core/types/listeners.js';
import { createCall, lastStepOf, leadOf, select, type Listener } from '../../core/watching.js';
import { withMetadata } from '../../options/metadata.js';

/** Calls a listener's callback past its filters, delays and limits, but with its metadata. */
function callDirectly(listener: Listener, event: unknown): unknown {
  const call = createCall(event, listener.target, [event]);
  const step = lastStepOf(listener);
  if (!listener.extended?.metadata) return step(call);
  return withMetadata(step, call, listener, (leadOf(listener).calls ?? 0) + 1);
}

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
