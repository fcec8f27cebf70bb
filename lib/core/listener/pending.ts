// The one call that an option holds back, as `flush`, `cancel` and `pause` see it.
import type { DelayState, Subscriber } from '../registry/model.js';
import { runReported } from '../support/report.js';

/** Who keeps this subscriber's count and timers. */
export const leadOf = (subscriber: Subscriber): Subscriber => subscriber.lead ?? subscriber;

function delaysOf(subscriber: Subscriber): DelayState[] {
  const lead = leadOf(subscriber);
  return lead.lanes ? [...lead.lanes.values()] : [lead];
}

export function notifyIfIdle(delay: DelayState): void {
  if (!delay.stopTimer) delay.onIdle?.();
}

export function release(delay: DelayState): unknown {
  const { pending } = delay;
  delay.pending = undefined;
  return pending?.();
}

/** An early call starts a new period of a throttle, and ends the burst of a debounce. */
function flushDelay(delay: DelayState): unknown {
  if (!delay.pending) return undefined;
  if (delay.restart) delay.restart();
  else delay.stopTimer?.();
  notifyIfIdle(delay);
  return release(delay);
}

export const hasPending = (subscriber: Subscriber): boolean =>
  delaysOf(subscriber).some((delay) => delay.pending !== undefined);

/** Makes the waiting calls, and gives the result of the last. An error in an earlier one stops no other. */
export function flushPending(subscriber: Subscriber): unknown {
  const delays = delaysOf(subscriber).filter((delay) => delay.pending);
  const last = delays.pop();
  for (const delay of delays) runReported(() => flushDelay(delay));
  return last && flushDelay(last);
}

/** A throttle's period runs on, so that its calls never come closer. */
export function cancelPending(subscriber: Subscriber): void {
  for (const delay of delaysOf(subscriber)) {
    delay.pending = undefined;
    if (!delay.restart) delay.stopTimer?.();
    notifyIfIdle(delay);
  }
}
