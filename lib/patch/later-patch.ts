// A patch that loads after Eventador may put many callbacks behind one listener, as zone.js does.
// Options that came down with that listener would reach them all.
import { routeThrough } from '../registry/hand-down.js';
import type { Method, Methods } from '../registry/model.js';
import { shared } from '../registry/shared.js';
import type { Global } from '../support/globals.js';

const verdicts = new WeakMap<Method, boolean>();

/** Whether the holder's method is no longer `ours`, but one that shares a listener among callbacks. */
export function isCovered(global: Global, holder: Methods, ours: Method): boolean {
  const top = holder.addEventListener;
  if (top === ours) return false;
  // zone.js is known by its mark, because it must not be called again in the middle of a call.
  if ((holder as { __zone_symbol__addEventListener?: Method }).__zone_symbol__addEventListener === ours)
    return true;
  if (!verdicts.has(top)) {
    // Any other gets two callbacks for a scratch target, once, to see how many arrive.
    const state = shared();
    const scratch = new global.EventTarget();
    state.calls = 0;
    for (const callback of [() => {}, () => {}]) routeThrough(holder).add(scratch, 'eventador', callback, {});
    verdicts.set(top, state.calls === 1);
  }
  return verdicts.get(top) as boolean;
}
