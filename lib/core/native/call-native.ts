// Eventador's calls of the add and remove methods. Each is marked, and where it comes by one of Eventador's
// patches, that lets it through untouched. So nothing is registered twice, and our own listeners are not listed.
import type { Method, Methods, Route } from '../registry/model.js';
import { shared } from '../registry/shared.js';
import { isWindow } from '../support/globals.js';
import { sourceTextOf } from '../support/values.js';

export function callNative(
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
    if (options === undefined) method.call(target, type, handler);
    else method.call(target, type, handler, options);
  } finally {
    state.target = outerTarget;
    state.type = outerType;
  }
}

/** Whether a call that has reached a patch is one that `callNative` is making. */
export function isOwnCall(target: EventTarget, type: unknown): boolean {
  const state = shared();
  if (state.target === undefined) return false;
  // Vitest's global passes its calls on to the window that it stands for.
  return state.type === type && (state.target === target || (isWindow(target) && isWindow(state.target)));
}

/** The browser's own method leads to no patch, so its calls need no mark. That shows in the benchmark. */
const callerOf = (method: Method): Route['add'] =>
  sourceTextOf(method).includes('EventListener() { [native code]')
    ? (target, type, handler, options) => method.call(target, type, handler, options)
    : (target, type, handler, options) => callNative(method, target, type, handler, options);

/** Through two known methods. */
export const routeThrough = (methods: Methods, obeysOnce = false): Route => ({
  obeysOnce,
  add: callerOf(methods.addEventListener),
  remove: callerOf(methods.removeEventListener),
});

/** Through the target's methods as they are at each call, since a spy that has been taken off no longer works. */
export const OWN_METHODS: Route = {
  obeysOnce: false,
  add: (target, ...rest) => callNative((target as Methods).addEventListener, target, ...rest),
  remove: (target, ...rest) => callNative((target as Methods).removeEventListener, target, ...rest),
};
