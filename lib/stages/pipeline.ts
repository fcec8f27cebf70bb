import type { Callback, Step, Subscriber } from '../registry/model.js';
import { isFunction } from '../support/values.js';
import { debounce } from './debounce.js';
import { delegate } from './delegate.js';
import { keys } from './keys.js';
import { max } from './max.js';
import { metadata } from './metadata.js';
import { noRepeat } from './no-repeat.js';
import { noTyping } from './no-typing.js';
import { onError } from './on-error.js';
import { preventDefault, stopPropagation } from './prevent-and-stop.js';
import type { Stage } from './stage.js';
import { throttle } from './throttle.js';
import { when } from './when.js';

/** In the order in which an event passes them. */
const STAGES: Stage[] = [
  delegate,
  noTyping,
  noRepeat,
  keys,
  when,
  preventDefault,
  stopPropagation,
  debounce,
  throttle,
  max,
  metadata,
  onError,
];

/** A `once` listener has a pipeline too. No prototype, so that a polluted `Object.prototype` lends no options. */
const NO_OPTIONS = { __proto__: null } as object;

/** Calls a function or a listener object: https://dom.spec.whatwg.org/#concept-event-listener-inner-invoke */
export const callBack = (callback: Callback, self: unknown, args: unknown[]): unknown =>
  isFunction(callback)
    ? Reflect.apply(callback, self, args)
    : (callback as EventListenerObject).handleEvent(...(args as [Event]));

/** Joins the stages that the subscriber's options ask for. */
export function buildPipeline(subscriber: Subscriber): void {
  subscriber.cleanups = [];
  subscriber.pipeline = STAGES.reduceRight<Step>(
    (next, stage) => stage(next, subscriber.extended ?? NO_OPTIONS, subscriber) || next,
    (call) => callBack(subscriber.callback, call.self, call.args),
  );
}
