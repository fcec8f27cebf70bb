import { end, ifLive } from '../registry/end.js';
import type { Settings } from '../registry/model.js';
import type { Stage } from './stage.js';

/** How many calls the options allow. Of `once` and `max`, the lower wins. */
export function callLimit({ native, extended }: Settings): number {
  const max = extended?.max ?? false;
  return Math.min(max === false ? Infinity : +max, native.once ? 1 : Infinity);
}

/** Counts before the call, so that neither a throw nor a nested dispatch can beat the limit. */
export const max: Stage = (next, _, subscriber) => {
  const limit = callLimit(subscriber);
  subscriber.calls = 0;
  return (call) => {
    // A filter may have ended it, and another listener may have kept the abort event from us.
    if (!ifLive(subscriber)) return undefined;
    if (++(subscriber.calls as number) >= limit) end(subscriber);
    return next(call);
  };
};
