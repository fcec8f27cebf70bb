import { add } from '../listener/add.js';
import { applyRules } from '../listener/rules.js';
import { unusedId } from '../registry/ids.js';
import type { Callback } from '../registry/model.js';
import { CALLBACK, check } from '../support/check.js';
import { homeGlobal } from '../support/globals.js';
import { isString } from '../support/values.js';
import type {
  CallbackOf,
  DelegateOption,
  EventName,
  EventOf,
  InferredOptions,
  MetadataOption,
} from '../types/inference.js';
import type { ListenerId } from '../types/listeners.js';
import { callSite } from '../watch/call-site.js';
import { readArguments } from './arguments.js';

/** What a caller has given, not yet checked. */
interface Given {
  target: unknown;
  type: unknown;
  callback: unknown;
  options: unknown;
}

/** `addListener` and `eventadorListener`, once each has found its target and its call site. */
export function addStrictly(given: Given, stack: string | undefined): ListenerId {
  const own = readArguments(given.target, [given.type], given.options);
  if (given.callback == null) return unusedId();
  check('callback', given.callback, CALLBACK);
  const { target, type, callback } = given as { target: EventTarget; type: string; callback: Callback };
  return add(target, type, callback, applyRules(target, type, own), stack)?.id ?? unusedId();
}

function sortOutOverloads(args: unknown[]): Given {
  // Two strings are a selector given as the target, which the other order would blame on the callback.
  const startsWithType = isString(args[0]) && !isString(args[1]);
  if (startsWithType) {
    const [type, callback, options, target = homeGlobal()] = args;
    return { target, type, callback, options };
  }
  const [target, type, callback, options] = args;
  return { target, type, callback, options };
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
export function addListener(...args: unknown[]): ListenerId {
  return addStrictly(sortOutOverloads(args), callSite());
}
