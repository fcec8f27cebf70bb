import type { Method, Methods, Route } from './model.js';
import { shared } from './shared.js';

/**
 * Calls an add or remove method on Eventador's own behalf. Where the call comes by one of Eventador's patches,
 * that lets it through untouched, so nothing is registered twice and Eventador's own listeners are not listed.
 */
function handDown(
  method: Method,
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
    method.call(target, type, handler, options);
  } finally {
    state.target = outerTarget;
    state.type = outerType;
  }
}

/** Bound, because V8 calls a browser method much faster when it knows which one it is. */
export const routeThrough = (holder: Methods | EventTarget): Route => ({
  add: handDown.bind(undefined, holder.addEventListener as Method),
  remove: handDown.bind(undefined, holder.removeEventListener as Method),
});

/** Adds a native listener: by the route, or else by the target's own method. */
export const putOn = (
  target: EventTarget,
  type: string,
  handler: unknown,
  options?: unknown,
  route = routeThrough(target),
): void => route.add(target, type, handler, options);

/** Takes one off. A frame that has gone to another origin refuses, but has dropped it already. */
export function takeOff(
  target: EventTarget,
  type: string,
  handler: unknown,
  options: unknown,
  route?: Route,
): void {
  try {
    (route ?? routeThrough(target)).remove(target, type, handler, options);
  } catch {
    // Nothing is left to remove.
  }
}
