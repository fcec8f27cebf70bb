import { attach } from '../listener/add-plain.js';
import { cancelPending, flushPending, hasPending } from '../listener/pending.js';
import { select, selectWithMade } from '../query/which.js';
import { detach, end, isWrapped } from '../registry/end.js';
import { findLive } from '../registry/find.js';
import type { Listener, Subscriber } from '../registry/model.js';
import { shared } from '../registry/shared.js';
import { runReported } from '../support/report.js';
import type { ListenerId, RequiredWhich } from '../types/listeners.js';

/** Acts on each that is live and ready at its turn, and counts them. One that throws stops no other. */
function actOn<T extends Subscriber>(
  all: T[],
  isReady: (one: T) => boolean,
  action: (one: T) => unknown,
): number {
  let count = 0;
  for (const one of all) {
    if (!one.live || !isReady(one)) continue;
    count++;
    runReported(() => action(one));
  }
  return count;
}

const isPaused = (listener: Listener): boolean => listener.paused === true;
const isUnpaused = (listener: Listener): boolean => !isPaused(listener);

/** A wrapper looks at the flag. A plain listener runs none of our code, so it has to come off. */
function pauseOne(listener: Listener): void {
  listener.paused = true;
  if (isWrapped(listener)) cancelPending(listener);
  else detach(listener);
}

function resumeOne(listener: Listener): void {
  listener.paused = false;
  if (isWrapped(listener)) return;
  listener.resumedAt = ++shared().serial;
  attach(listener);
}

/**
 * Removes one listener by its id. It never throws, and takes the `void`-typed result of `addEventListener`.
 * @returns true if the listener was live, false for anything else.
 */
export function removeListener(id: ListenerId | void | null): boolean {
  const listener = findLive(id);
  if (listener) end(listener);
  return listener !== undefined;
}

/**
 * Removes the listeners that `which` names, and returns how many.
 * @throws TypeError for an empty, null or mistyped filter; then nothing is removed.
 * @example removeListeners({ target: window, type: 'resize' });
 */
export function removeListeners<Id extends void>(which: RequiredWhich<Id>): number {
  const listeners = select(which);
  // Not by `actOn`, which would leave out of the count one that ends along with another.
  for (const listener of listeners) runReported(() => end(listener));
  return listeners.length;
}

/** Drops events for these listeners until `resume`, and any pending call. Returns how many were running. */
export function pause<Id extends void>(which: RequiredWhich<Id>): number {
  return actOn(select(which), isUnpaused, pauseOne);
}

/** Lets paused listeners hear events again. Returns how many were paused. */
export function resume<Id extends void>(which: RequiredWhich<Id>): number {
  return actOn(select(which), isPaused, resumeOne);
}

/** Makes these listeners' pending debounced or throttled calls now. Returns how many there were. */
export function flush<Id extends void>(which: RequiredWhich<Id>): number {
  return actOn(selectWithMade(which), hasPending, flushPending);
}

/** Drops these listeners' pending debounced or throttled calls. Returns how many there were. */
export function cancel<Id extends void>(which: RequiredWhich<Id>): number {
  return actOn(selectWithMade(which), hasPending, cancelPending);
}
