// A loop of timers that an earlier test or a `beforeAll` has started goes on through the later tests. The timers that it
// sets there are not theirs.
import { Object, Reflect, root } from '../../../core/support/builtins.js';
import { homeGlobal } from '../../../core/support/globals.js';
import { isFunction, type AnyFunction } from '../../../core/support/values.js';
import { Interceptions, type Interceptor } from '../kinds/support/intercept.js';
import { CLEARED_BY, isFake } from '../kinds/timer.js';

/** What runs within this many turns of the microtask queue after a timer's callback counts as caused by it. */
const MICROTASK_TURNS = 12;

const NO_TEST = {};

const interceptions = /* @__PURE__ */ new Interceptions();
let firing: { owner: object } | undefined;

/** Whether the code that runs now was called by a timer that is not this owner's. */
export const isOthersTimerFiring = (owner: object): boolean => !!firing && firing.owner !== owner;

/** For the start of a test, which a runner may reach within a few microtasks of a timer. */
export const forgetFiringTimer = (): void => (firing = undefined);

async function noteFiring(owner: object): Promise<void> {
  const own = (firing = { owner });
  for (let turn = 0; turn < MICROTASK_TURNS; turn++) await undefined;
  if (firing === own) firing = undefined;
}

const ownedBy = (owner: object, callback: AnyFunction): AnyFunction =>
  function (this: unknown, ...args) {
    void noteFiring(owner);
    return Reflect.apply(callback, this, args);
  };

/** Until the returned function is called, each timer is owned by the owner of the timer that sets it, or else by `currentOwner()`. */
export function followTimers(currentOwner: () => object | undefined): () => void {
  const marking: Interceptor = {
    skips: isFake,
    onCall(_self, args) {
      if (isFunction(args[0])) args[0] = ownedBy(firing?.owner ?? currentOwner() ?? NO_TEST, args[0]);
    },
  };
  // Without isolation, a runner calls `failOnLeaks` again for each file.
  interceptions.stop();
  for (const name of Object.keys(CLEARED_BY))
    for (const global of [root, homeGlobal()]) interceptions.calls(global, name, marking);
  return () => interceptions.stop();
}
