// A patch that loads after Eventador may put many callbacks behind one listener, as zone.js does.
// Options that came down with that listener would reach them all.
import type { Method, Methods } from '../registry/model.js';
import { shared } from '../registry/shared.js';
import { WeakMap } from '../support/builtins.js';
import type { Global } from '../support/globals.js';
import { memberOf, sourceTextOf } from '../support/values.js';
import { callNative } from './call-native.js';

/** Where a patched `addEventListener` is. */
export interface Patch {
  global: Global;
  holder: Methods;
  method: Method;
}

/** The ways in which source text hands a call's arguments on as they came. */
const FORWARDING = [
  // function (...args) { return original.apply(this, args) }
  /\.\.\.|\barguments\b/,
  // function (type, callback) { return original.call(this, type, callback) }
  /\((\w+,\s*\w+)\b.*,\s*\1\b/s,
  // A Proxy, or a bound function.
  /\[native code\]/,
];

const sharesByMethod = /* @__PURE__ */ new WeakMap<Method, boolean>();

/** Counts a call that has reached the patched method, if it is part of a trial. */
export function isTrialCall(): boolean {
  const state = shared();
  if (state.trialCalls === undefined) return false;
  state.trialCalls++;
  return true;
}

/** A spy looks so, and must not be called for a trial, which it would count. */
export const onlyForwards = (method: Method): boolean =>
  FORWARDING.some((pattern) => pattern.test(sourceTextOf(method)));

/** Gives a method two callbacks for a scratch target, to see how many arrive. */
function sharesListeners(method: Method, global: Global): boolean {
  const scratch = global.document?.createTextNode('') ?? new global.EventTarget();
  const state = shared();
  state.trialCalls = 0;
  try {
    for (const callback of [() => {}, () => {}]) callNative(method, scratch, 'eventador', callback, {});
    return state.trialCalls === 1;
  } finally {
    state.trialCalls = undefined;
  }
}

/** Whether the holder's method is no longer `ours`, but one that shares a listener among callbacks. */
export function isUnderSharingPatch({ global, holder, method: ours }: Patch): boolean {
  const top = holder.addEventListener;
  if (top === ours) return false;
  // zone.js is known by its mark, because it must not be called again in the middle of a call.
  if (memberOf(holder, '__zone_symbol__addEventListener') === ours) return true;
  if (!sharesByMethod.has(top)) sharesByMethod.set(top, !onlyForwards(top) && sharesListeners(top, global));
  return sharesByMethod.get(top) as boolean;
}
