import { leadOf } from '../core/listener/pending.js';
import { defineOption, refuse } from '../core/options/contract.js';
import { end, ifLive } from '../core/registry/end.js';
import type { Settings } from '../core/registry/model.js';
import { Math } from '../core/support/builtins.js';
import { COUNT } from '../core/support/check.js';

/** How many calls the options allow. Of `once` and `max`, the lower wins. */
export function callLimit({ native, extended }: Settings): number {
  const given = extended?.max ?? false;
  return Math.min(given === false ? Infinity : +given, native.once ? 1 : Infinity);
}

export const max = defineOption({
  name: 'max',
  accepts: COUNT,
  // It keeps the count of calls, limit or not.
  isOn: () => true,
  step(next, _options, subscriber) {
    const limit = callLimit(subscriber);
    subscriber.calls = 0;
    return (call) => {
      // A filter may have ended it, and another listener may have kept the abort event from us.
      if (!ifLive(subscriber)) return refuse(call, 'max');
      // Counted before the call, so that neither a throw nor a nested dispatch can beat the limit.
      const lead = leadOf(subscriber);
      lead.calls = (lead.calls as number) + 1;
      if (lead.calls >= limit) end(subscriber);
      return next(call);
    };
  },
});
