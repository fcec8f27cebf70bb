import type { Callback } from '../registry/model.js';
import { Reflect } from '../support/builtins.js';
import { isFunction } from '../support/values.js';

/** Calls a function or a listener object: https://dom.spec.whatwg.org/#concept-event-listener-inner-invoke */
export const callBack = (callback: Callback, self: unknown, args: unknown[]): unknown =>
  isFunction(callback)
    ? Reflect.apply(callback, self, args)
    : (callback as EventListenerObject).handleEvent(...(args as [Event]));
