import { isString } from '../support/values.js';
import { takeOff } from './hand-down.js';
import type { Listener, Subscriber } from './model.js';
import { shared } from './shared.js';
import { extract, findById } from './tables.js';

export const detach = ({ route, target, type, handler, browserOptions }: Listener): void =>
  takeOff(target, type, handler, browserOptions, route);

/** The one way in which a listener or a made callback ends. */
export function end(subscriber: Subscriber): void {
  if (!subscriber.live) return;
  subscriber.live = false;
  if (subscriber.target) {
    extract(subscriber as Listener);
    detach(subscriber as Listener);
  }
  if (!subscriber.cleanups) return;
  if (!subscriber.pipeline && subscriber.native.signal?.aborted === false)
    (shared().outlived ??= new WeakMap()).set(subscriber.callback, true);
  subscriber.pending = undefined;
  subscriber.stopTimer?.();
  for (const cleanup of subscriber.cleanups) cleanup();
}

/** An abort removes a listener before the abort event tells anyone, so whoever finds one checks its signal. */
export function ifLive<T extends Subscriber>(subscriber: T | undefined): T | undefined {
  if (subscriber?.native.signal?.aborted) end(subscriber);
  return subscriber?.live ? subscriber : undefined;
}

/** The live listener that has this id. Anything else gives undefined. */
export const findLive = (id: unknown): Listener | undefined =>
  isString(id) ? ifLive(findById(id)) : undefined;
