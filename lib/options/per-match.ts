import { leadOf } from '../core/listener/pending.js';
import { defineOption } from '../core/options/contract.js';
import { whenEnded } from '../core/registry/end.js';
import type { DelayState } from '../core/registry/model.js';
import { bare } from '../core/support/bare.js';
import { Map } from '../core/support/builtins.js';
import { FLAG } from '../core/support/check.js';

/** A delay stays only while its timer runs, so no element is kept for longer. */
function createDelay(delays: Map<unknown, DelayState>, element: unknown): DelayState {
  const delay = bare<DelayState>({
    onIdle() {
      if (delays.get(element) === delay) delays.delete(element);
    },
  });
  delays.set(element, delay);
  return delay;
}

function closeAll(delays: Map<unknown, DelayState>): void {
  for (const delay of delays.values()) {
    delay.pending = undefined;
    delay.stopTimer?.();
  }
  delays.clear();
}

export const perMatch = defineOption({
  name: 'perMatch',
  accepts: FLAG,
  onlyBeside: ['delegate'],
  isOn(options, isOtherOn) {
    const hasDelay = isOtherOn('debounce') || isOtherOn('throttle');
    return options.perMatch === true && isOtherOn('delegate') && hasDelay;
  },
  step(next, _options, subscriber) {
    const ownDelays = new Map<unknown, DelayState>();
    subscriber.lanes = ownDelays;
    whenEnded(subscriber, () => closeAll(ownDelays));
    return (call) => {
      const delays = leadOf(subscriber).lanes ?? ownDelays;
      call.delay = delays.get(call.self) ?? createDelay(delays, call.self);
      return next(call);
    };
  },
});
