import { leadOf } from '../../core/listener/pending.js';
import type { Call, DelayState, Step, Subscriber } from '../../core/registry/model.js';
import { withProperty } from '../../core/support/properties.js';
import { isEvent, memberOf, type AnyFunction } from '../../core/support/values.js';

/** Gives a function that takes the call further later, with what is cleared from an event after its dispatch. */
export function deferred(next: Step, call: Call): () => unknown {
  const { event } = call;
  const proceed = (): unknown => next(call);
  if (!isEvent(event)) return proceed;
  // React 16 empties its event for the next use, unless it is asked not to.
  (memberOf(event, 'persist') as AnyFunction | undefined)?.call(event);
  const { target, currentTarget } = event;
  const path = event.composedPath?.();
  const withPath = (): unknown => withProperty(event, 'composedPath', path && (() => [...path]), proceed);
  const withCurrentTarget = (): unknown => withProperty(event, 'currentTarget', currentTarget, withPath);
  return () => withProperty(event, 'target', target, withCurrentTarget);
}

export const delayFor = (call: Call, subscriber: Subscriber): DelayState => call.delay ?? leadOf(subscriber);

/** Keeps a call back, in place of the one that was waiting. */
export function hold(delay: DelayState, next: Step, call: Call): void {
  call.stoppedBy = 'held';
  delay.pending = deferred(next, call);
}
