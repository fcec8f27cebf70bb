import { attach } from '../listener/add.js';
import { detach, end, findLive, ifLive } from '../registry/end.js';
import type { Listener } from '../registry/model.js';
import { cancelPending, flushPending } from '../stages/pending.js';
import { runReported } from '../support/report.js';
import type { ListenerId, Which } from '../types/listeners.js';
import { select } from './which.js';

/** Acts on each listener that is live and `ready` at its turn, and counts them. One that throws stops no other. */
const act = (
  which: Which,
  action: (listener: Listener) => unknown,
  ready: (listener: Listener) => unknown,
): number =>
  select(which).filter((listener) => {
    if (!listener.live || !ready(listener)) return false;
    runReported(() => action(listener));
    return true;
  }).length;

const hasPending = (listener: Listener): unknown => listener.pending;

/** A wrapper looks at the flag. A plain listener runs none of our code, so it has to come off. */
function setPaused(listener: Listener, paused: boolean): void {
  listener.paused = paused;
  (listener.pipeline ? cancelPending : paused ? detach : attach)(listener);
}

/**
 * Removes one listener by its id. It never throws, and takes the `void`-typed result of `addEventListener`.
 * @returns true if the listener was live, false for anything else.
 */
export function removeListener(id: ListenerId | void | null): boolean {
  const listener = findLive(id);
  if (listener) end(listener);
  return !!listener;
}

/**
 * Removes the listeners that `which` names, and returns how many.
 * @throws TypeError for an empty, null or mistyped filter; then nothing is removed.
 * @example removeListeners({ target: window, type: 'resize' });
 */
export function removeListeners(which: Which): number {
  return act(which, end, ifLive);
}

/** Drops events for these listeners until `resume`, and any pending call. Returns how many were running. */
export function pause(which: Which): number {
  return act(
    which,
    (listener) => setPaused(listener, true),
    (listener) => !listener.paused,
  );
}

/** Lets paused listeners hear events again. Returns how many were paused. */
export function resume(which: Which): number {
  return act(
    which,
    (listener) => setPaused(listener, false),
    (listener) => listener.paused,
  );
}

/** Makes these listeners' pending debounced or throttled calls now. Returns how many there were. */
export function flush(which: Which): number {
  return act(which, flushPending, hasPending);
}

/** Drops these listeners' pending debounced or throttled calls. Returns how many there were. */
export function cancel(which: Which): number {
  return act(which, cancelPending, hasPending);
}
