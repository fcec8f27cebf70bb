import { add, applyRules } from '../listener/add.js';
import { readStrictly } from '../listener/read-options.js';
import { callSite } from '../registry/call-site.js';
import { unusedId } from '../registry/ids.js';
import type { Callback, Settings } from '../registry/model.js';
import { check, STRING, TARGET, type Accepted } from '../support/check.js';
import { homeGlobal } from '../support/globals.js';
import { isObject, isString } from '../support/values.js';
import type {
  CallbackOf,
  DelegateOption,
  EventName,
  EventOf,
  InferredOptions,
  MetadataOption,
} from '../types/inference.js';
import type { ListenerId } from '../types/listeners.js';

export const CALLBACK: Accepted = [isObject, 'a function or a listener object'];

/** Checks the arguments that every way of listening has, and reads the options. */
export function readArguments(target: unknown, type: unknown, options: unknown): Settings {
  check('target', target, TARGET);
  check('type', type, STRING);
  return readStrictly(options);
}

/** `addListener` and `eventadorListener`, once each has found its target and its call site. */
export function addStrictly(
  stack: string | undefined,
  target: EventTarget,
  type: string,
  callback: unknown,
  options: unknown,
): ListenerId {
  const settings = applyRules(target, type, readArguments(target, type, options));
  if (callback == null) return unusedId();
  check('callback', callback, CALLBACK);
  return add(target, type, callback as Callback, settings, stack)?.id ?? unusedId();
}

/**
 * Adds a listener and returns its id. It works with or without the patch.
 * @throws TypeError or RangeError for a bad argument or option; then nothing is registered.
 * @example const id = addListener(input, 'input', search, { debounce: 200 });
 */
export function addListener<
  T extends EventTarget,
  K extends EventName<T>,
  M extends MetadataOption = undefined,
  D extends DelegateOption = undefined,
>(
  target: T,
  type: K,
  callback: NoInfer<CallbackOf<T, K, M, D>> | null,
  options?: InferredOptions<NoInfer<EventOf<T, K>>, M, D> | boolean,
): ListenerId;
/**
 * Adds a listener to the window, or to the target given last, and returns its id.
 * @throws TypeError or RangeError for a bad argument or option; then nothing is registered.
 * @example const id = addListener('keydown', save, { keys: 'Mod+s', preventDefault: true });
 */
export function addListener<
  K extends EventName<T>,
  T extends EventTarget = Window,
  M extends MetadataOption = undefined,
  D extends DelegateOption = undefined,
>(
  type: K,
  callback: NoInfer<CallbackOf<T, K, M, D>> | null,
  options?: InferredOptions<NoInfer<EventOf<T, K>>, M, D> | boolean,
  target?: T,
): ListenerId;
export function addListener(first: unknown, second: unknown, third?: unknown, fourth?: unknown): ListenerId {
  // Two strings are a selector given as the target, which the other order would blame on the callback.
  return isString(first) && !isString(second)
    ? addStrictly(
        callSite(),
        (fourth === undefined ? homeGlobal() : fourth) as EventTarget,
        first,
        second,
        third,
      )
    : addStrictly(callSite(), first as EventTarget, second as string, third, fourth);
}
