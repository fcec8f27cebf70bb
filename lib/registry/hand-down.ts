import type { Method, Methods } from './model.js';
import { shared } from './shared.js';

/**
 * Calls an add or remove method on Eventador's own behalf. Where the call comes by one of Eventador's patches,
 * that lets it through untouched, so nothing is registered twice and Eventador's own listeners are not listed.
 */
export function handDown(
  method: unknown,
  target: EventTarget,
  type: string,
  handler: unknown,
  options?: unknown,
): void {
  const state = shared();
  const { target: outerTarget, type: outerType } = state;
  state.target = target;
  state.type = type;
  try {
    (method as Method).call(target, type, handler, options);
  } finally {
    state.target = outerTarget;
    state.type = outerType;
  }
}

/** Takes a native listener off. A frame that has gone to another origin refuses, but has dropped it already. */
export function takeOff(
  holder: Methods | EventTarget,
  target: EventTarget,
  type: string,
  handler: unknown,
  options: unknown,
): void {
  try {
    handDown(holder.removeEventListener, target, type, handler, options);
  } catch {
    // Nothing is left to remove.
  }
}
