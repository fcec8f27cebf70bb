import type { Fields } from '../support/values.js';
import type { Method, Route } from './model.js';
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
export function routeThrough(holder: object, prefix = ''): Route {
  const through = (name: string): Route['add'] =>
    handDown.bind(undefined, ((holder as Fields)[prefix + name] ?? (holder as Fields)[name]) as Method);
  return { add: through('addEventListener'), remove: through('removeEventListener') };
}

/** Where zone.js keeps the methods below its own. Through it, a passive listener makes all who share it passive. */
const BELOW_ZONE = '__zone_symbol__';

/** Adds one of Eventador's own listeners, which is not listed. */
export const putOn = (target: EventTarget, type: string, handler: unknown, options?: unknown): void =>
  routeThrough(target, BELOW_ZONE).add(target, type, handler, options);

/**
 * Removes a native listener: by the route that added it, or else one that `putOn` added.
 * A frame that has gone to another origin refuses, but has dropped it already.
 */
export function takeOff(
  target: EventTarget,
  type: string,
  handler: unknown,
  options: unknown,
  route?: Route,
): void {
  try {
    (route ?? routeThrough(target, BELOW_ZONE)).remove(target, type, handler, options);
  } catch {
    // Nothing is left to remove.
  }
}
