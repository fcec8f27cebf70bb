// `on` and `off`, and a view of the listeners that they have put in the core's registry.
import {
  addFor,
  callSite,
  end,
  findByCallback,
  readStrictly,
  select,
  type Callback,
  type Listener,
} from '../core/adding.js';
import { Map, WeakMap } from '../core/support/builtins.js';
import { CALLBACK, check, STRING, TARGET } from '../core/support/check.js';
import { isEventTarget } from '../core/support/values.js';
import type {
  CallbackOf,
  DelegateOption,
  EventName,
  EventOf,
  InferredOptions,
  MetadataOption,
} from '../core/types/inference.js';
import type { ListenerOptions } from '../core/types/options.js';
import { EVERY_OPTION } from '../options/every-option.js';
import { fileUnder, hasListenerUnder, listenersUnder, type ListenerIndex } from './listener-index.js';
import { LiveMap, liveRecord } from './on/live-views.js';
import type { EventsRegistry } from './on/types.js';

export type * from './on/types.js';

type GivenOptions = ListenerOptions | boolean | undefined;

type OptionsByListener = Map<Callback, GivenOptions>;

/** Only the listeners that were added through this entry are in it. */
const givenOptions = new WeakMap<Listener, GivenOptions>();
const byType: ListenerIndex<string> = new Map();

const isOwn = (listener: Listener | undefined): listener is Listener =>
  givenOptions.has(listener as Listener);

function listenersOn(target: EventTarget, type: string): OptionsByListener | undefined {
  const listeners = isEventTarget(target) ? select({ target, type }).filter(isOwn) : [];
  if (listeners.length === 0) return undefined;
  return new Map(listeners.map((listener) => [listener.callback, givenOptions.get(listener)]));
}

function viewOf(type: string): Map<EventTarget, OptionsByListener> | undefined {
  if (!hasListenerUnder(byType, type)) return undefined;
  return new LiveMap(
    () => [...listenersUnder(byType, type)].map(({ target }) => target),
    (target) => listenersOn(target, type),
  );
}

/**
 * `registry[type]?.get(target)` is a Map from each live listener added through `on` to its options as given.
 * `registry` and `registry[type]` are read-only views that keep no target alive; the last Map is a copy.
 */
export const registry = liveRecord(() => byType.keys(), viewOf) as EventsRegistry;

/**
 * Adds a listener, with any of the core's options. As in the DOM, adding it again changes nothing.
 * @throws TypeError or RangeError for a bad argument or option; then nothing is registered.
 * @example on(button, 'click', save, { once: true });
 */
export function on<
  T extends EventTarget,
  K extends EventName<T>,
  M extends MetadataOption = undefined,
  D extends DelegateOption = undefined,
>(
  target: T,
  type: K,
  listener: NoInfer<CallbackOf<T, K, M, D>>,
  options?: InferredOptions<NoInfer<EventOf<T, K>>, M, D> | boolean,
): void;
/**
 * Adds a listener that declares its own type, such as a `MouseEventHandler<HTMLButtonElement>`.
 * @throws TypeError or RangeError for a bad argument or option; then nothing is registered.
 */
export function on<T extends EventTarget, L extends object = EventListener>(
  target: T,
  type: string,
  listener: L,
  options?: ListenerOptions | boolean,
): void;
export function on(target: EventTarget, type: string, listener: unknown, options?: unknown): void {
  check('listener', listener, CALLBACK);
  const added = addFor({
    target,
    type,
    options,
    optionSet: EVERY_OPTION,
    callback: listener as Callback,
    stack: callSite(),
  });
  if (!added || givenOptions.has(added)) return;
  givenOptions.set(added, options as GivenOptions);
  fileUnder(byType, type, added);
}

/**
 * Removes a listener that `on` added, whatever options it was given.
 * Without a listener it does nothing.
 * `options` matter only for one that listens in both phases: their `capture` picks which to remove.
 * @throws TypeError or RangeError for a bad argument or option.
 */
export function off<T extends EventTarget, L extends object = EventListener>(
  target: T,
  type: string,
  listener?: L | null,
  options?: ListenerOptions | boolean,
): void {
  check('target', target, TARGET);
  check('type', type, STRING);
  const { native } = readStrictly(options, EVERY_OPTION);
  if (listener == null) return;
  check('listener', listener, CALLBACK);
  const capturing = findByCallback(target, type, listener as Callback, true);
  const bubbling = findByCallback(target, type, listener as Callback, false);
  if (isOwn(capturing) && isOwn(bubbling) && options != null) {
    end(native.capture ? capturing : bubbling);
  } else {
    [bubbling, capturing].filter(isOwn).forEach(end);
  }
}

export { on as addListener, off as removeListener };

/** `on`, `off` and `registry` as one object. */
const entry = { on, off, registry };

export default entry;
