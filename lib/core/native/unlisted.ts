// Eventador's own listeners. They are not listed, no rule or scope takes them, and a spy does not count them.
import type { Method } from '../registry/model.js';
import { isObject, memberOf } from '../support/values.js';
import type { NativeOptions } from '../types/options.js';
import { callNative } from './call-native.js';
import { forBrowser } from './native-options.js';

type Options = NativeOptions | boolean | undefined;

/** The lowest method first. Through zone.js, a passive listener would make all who share it passive. */
const ADDERS = ['__zone_symbol__addEventListener', 'eventadorClassicAddEventListener', 'addEventListener'];
const REMOVERS = [
  '__zone_symbol__removeEventListener',
  'eventadorClassicRemoveEventListener',
  'removeEventListener',
];

const firstMethod = (target: EventTarget, names: string[]): Method =>
  names.map((name) => memberOf(target, name)).find((method) => method) as Method;

const argumentFor = (options: Options): Options => (isObject(options) ? forBrowser(options) : options);

export function addUnlisted(target: EventTarget, type: string, handler: unknown, options?: Options): void {
  callNative(firstMethod(target, ADDERS), target, type, handler, argumentFor(options));
}

export function removeUnlisted(target: EventTarget, type: string, handler: unknown, options?: Options): void {
  try {
    callNative(firstMethod(target, REMOVERS), target, type, handler, argumentFor(options));
  } catch {
    // A frame that has gone to another origin refuses, but has dropped the listener already.
  }
}
