import { OPTIONS } from '../../options/index.js';
import { withMetadata } from '../../options/metadata.js';
import type { Call, Callback, Extended, Listener, Step, Subscriber } from '../registry/model.js';
import { bare } from '../support/bare.js';
import { Reflect } from '../support/builtins.js';
import { isFunction } from '../support/values.js';
import { leadOf } from './pending.js';

/** A listener may have a wrapper, and so a pipeline, without any extended option. */
const NO_OPTIONS = bare<Extended>({});

export const createCall = (event: unknown, self: unknown, args: unknown[]): Call => ({
  event: event as Call['event'],
  self,
  args,
  stoppedBy: undefined,
  delay: undefined,
  isPrefix: false,
});

/** Calls a function or a listener object: https://dom.spec.whatwg.org/#concept-event-listener-inner-invoke */
export const callBack = (callback: Callback, self: unknown, args: unknown[]): unknown =>
  isFunction(callback)
    ? Reflect.apply(callback, self, args)
    : (callback as EventListenerObject).handleEvent(...(args as [Event]));

const lastStepOf =
  (subscriber: Subscriber): Step =>
  (call) =>
    callBack(subscriber.callback, call.self, call.args);

/** Joins the steps of the options that the subscriber uses. */
export function buildPipeline(subscriber: Subscriber): void {
  const options = subscriber.extended ?? NO_OPTIONS;
  // `end` stops the timer only of a subscriber that has this list.
  subscriber.cleanups = [];
  subscriber.pipeline = OPTIONS.filter((option) => option.isOn(options)).reduceRight(
    (next, option) => option.step(next, options, subscriber),
    lastStepOf(subscriber),
  );
}

/** Calls a listener's callback past its filters, delays and limits, but with its metadata. */
export function callDirectly(listener: Listener, event: unknown): unknown {
  const call = createCall(event, listener.target, [event]);
  const step = lastStepOf(listener);
  if (!listener.extended?.metadata) return step(call);
  return withMetadata(step, call, listener, (leadOf(listener).calls ?? 0) + 1);
}
