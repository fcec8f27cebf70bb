// Eventador's own listeners. They are not listed, no rule or scope takes them, and a spy does not count them.
import type { Method, Methods } from '../registry/model.js';
import { isObject, memberOf } from '../support/values.js';
import type { NativeOptions } from '../types/options.js';
import { callNative } from './call-native.js';
import { forBrowser } from './native-options.js';

type Options = NativeOptions | boolean | undefined;

/** The lowest method there is. Through zone.js, a passive listener would make all who share it passive. */
const lowestMethod = (target: EventTarget, name: keyof Methods, classicName: string): Method =>
  (memberOf(target, `__zone_symbol__${name}`) ?? memberOf(target, classicName) ?? target[name]) as Method;

const argumentFor = (options: Options): Options => (isObject(options) ? forBrowser(options) : options);

export function addUnlisted(target: EventTarget, type: string, handler: unknown, options?: Options): void {
  const method = lowestMethod(target, 'addEventListener', 'eventadorClassicAddEventListener');
  callNative(method, target, type, handler, argumentFor(options));
}

export function removeUnlisted(target: EventTarget, type: string, handler: unknown, options?: Options): void {
  try {
    const method = lowestMethod(target, 'removeEventListener', 'eventadorClassicRemoveEventListener');
    callNative(method, target, type, handler, argumentFor(options));
  } catch {
    // A frame that has gone to another origin refuses, but has dropped the listener already.
  }
}
