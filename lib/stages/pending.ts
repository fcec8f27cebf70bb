// The one call that `debounce` or `throttle` holds back, and its timer.
import type { Call, Step, Subscriber } from '../registry/model.js';
import { isEvent } from '../support/values.js';
import { showing } from './stage.js';

/** Replaces the subscriber's timer. Where there are no animation frames, as in Node, a frame takes no time. */
export function startTimer(subscriber: Subscriber, delay: number | 'frame', wake: () => void): void {
  subscriber.stopTimer?.();
  const perFrame = delay === 'frame' && globalThis.requestAnimationFrame;
  const handle = ((perFrame || setTimeout) as typeof setTimeout)(
    () => {
      subscriber.stopTimer = undefined;
      wake();
    },
    Math.ceil(+delay) || 0,
  );
  subscriber.stopTimer = () => {
    subscriber.stopTimer = undefined;
    (perFrame ? cancelAnimationFrame : clearTimeout)(handle);
  };
}

/** Keeps the call for later, with what the browser clears from an event once its dispatch is over. */
export function hold(subscriber: Subscriber, next: Step, call: Call): void {
  const event: Partial<Event> = isEvent(call.event) ? (call.event as Event) : {};
  const { target, currentTarget } = event;
  const path = event.composedPath?.();
  subscriber.pending = () =>
    showing(
      'target',
      target,
      showing('currentTarget', currentTarget, showing('composedPath', path && (() => [...path]), next)),
    )(call);
}

export function release(subscriber: Subscriber): unknown {
  const { pending } = subscriber;
  subscriber.pending = undefined;
  return pending?.();
}

/** An early call starts a new period of a throttle, and ends the burst of a debounce. */
export function flushPending(subscriber: Subscriber): unknown {
  if (subscriber.pending) (subscriber.restart ?? subscriber.stopTimer)?.();
  return release(subscriber);
}

/** A throttle's period runs on, so that its calls never come closer. */
export function cancelPending(subscriber: Subscriber): void {
  subscriber.pending = undefined;
  if (!subscriber.restart) subscriber.stopTimer?.();
}
