import { leadOf } from '../core/listener/pending.js';
import { defineOption } from '../core/options/contract.js';
import { whenEnded } from '../core/registry/end.js';
import type { Lane } from '../core/registry/model.js';
import { bare } from '../core/support/bare.js';
import { Map } from '../core/support/builtins.js';
import { FLAG } from '../core/support/check.js';
import { debounce } from './debounce.js';
import { delegate } from './delegate.js';
import { throttle } from './throttle.js';

/** A lane stays only while its timer runs, so no element is kept for longer. */
function openLane(lanes: Map<unknown, Lane>, element: unknown): Lane {
  const lane = bare<Lane>({
    onIdle() {
      if (lanes.get(element) === lane) lanes.delete(element);
    },
  });
  lanes.set(element, lane);
  return lane;
}

function closeAll(lanes: Map<unknown, Lane>): void {
  for (const lane of lanes.values()) {
    lane.pending = undefined;
    lane.stopTimer?.();
  }
  lanes.clear();
}

export const perMatch = defineOption({
  name: 'perMatch',
  accepts: FLAG,
  onlyBeside: [delegate],
  isOn(options) {
    const hasDelay = debounce.isOn(options) || throttle.isOn(options);
    return options.perMatch === true && delegate.isOn(options) && hasDelay;
  },
  step(next, _options, subscriber) {
    const ownLanes = new Map<unknown, Lane>();
    subscriber.lanes = ownLanes;
    whenEnded(subscriber, () => closeAll(ownLanes));
    return (call) => {
      const lanes = leadOf(subscriber).lanes ?? ownLanes;
      call.lane = lanes.get(call.self) ?? openLane(lanes, call.self);
      return next(call);
    };
  },
});
