// The one call that `debounce` or `throttle` holds back.
import { deferred } from '../../options/delays/deferred.js';
import { settle } from '../../options/delays/timer.js';
import type { Call, Lane, Step, Subscriber } from '../registry/model.js';
import { runReported } from '../support/report.js';

/** Who keeps this subscriber's count and timers. */
export const leadOf = (subscriber: Subscriber): Subscriber => subscriber.lead ?? subscriber;

export const laneFor = (call: Call, subscriber: Subscriber): Lane => call.lane ?? leadOf(subscriber);

function lanesOf(subscriber: Subscriber): Lane[] {
  const lead = leadOf(subscriber);
  return lead.lanes ? [...lead.lanes.values()] : [lead];
}

export function hold(lane: Lane, next: Step, call: Call): void {
  call.stoppedBy = 'held';
  lane.pending = deferred(next, call);
}

export function release(lane: Lane): unknown {
  const { pending } = lane;
  lane.pending = undefined;
  return pending?.();
}

/** An early call starts a new period of a throttle, and ends the burst of a debounce. */
function flushLane(lane: Lane): unknown {
  if (!lane.pending) return undefined;
  if (lane.restart) lane.restart();
  else lane.stopTimer?.();
  settle(lane);
  return release(lane);
}

export const hasPending = (subscriber: Subscriber): boolean =>
  lanesOf(subscriber).some((lane) => lane.pending !== undefined);

/** Makes the waiting calls, and gives the result of the last. An error in an earlier one stops no other. */
export function flushPending(subscriber: Subscriber): unknown {
  const lanes = lanesOf(subscriber).filter((lane) => lane.pending);
  const last = lanes.pop();
  for (const lane of lanes) runReported(() => flushLane(lane));
  return last && flushLane(last);
}

/** A throttle's period runs on, so that its calls never come closer. */
export function cancelPending(subscriber: Subscriber): void {
  for (const lane of lanesOf(subscriber)) {
    lane.pending = undefined;
    if (!lane.restart) lane.stopTimer?.();
    settle(lane);
  }
}
