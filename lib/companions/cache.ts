// Listeners in numbered caches, so that one call unbinds a whole set.
import { addFor, callBack, callSite, end, findLive, type Callback, type Listener } from '../core/adding.js';
import { Map, Number, RangeError, String, WeakSet } from '../core/support/builtins.js';
import { CALLBACK, check, OBJECT } from '../core/support/check.js';
import { isObject, isString } from '../core/support/values.js';
import type { CallbackOf, EventName } from '../core/types/inference.js';
import type { ListenerId } from '../core/types/listeners.js';
import { fallbackMethods } from './cache/fallback-methods.js';
import { fieldOf } from './fields.js';
import { fileUnder, listenersUnder, type ListenerIndex } from './listener-index.js';

const DEFAULT_CACHE = 0;

const bound = new WeakSet<Listener>();
const byCache: ListenerIndex<number> = new Map();

// The caches are the default one and the numbers between these two. No number is used twice, so that one
// kept from before a full flush cannot reach someone else's listeners.
let lastDeleted = 0;
let lastCreated = 0;

function exists(cache: unknown): boolean {
  if (cache === DEFAULT_CACHE) return true;
  if (typeof cache !== 'number' || !Number.isInteger(cache)) return false;
  return cache > lastDeleted && cache <= lastCreated;
}

function checkCache(cache: unknown): asserts cache is number {
  if (exists(cache)) return;
  const got = isObject(cache) || isString(cache) ? `a value of type ${typeof cache}` : String(cache);
  throw new RangeError(`Eventador: cache must be 0 or a live number from createCache(); got ${got}.`);
}

/** Goes by shape, which also serves another frame's events and those that `attachEvent` gives. */
const isEvent = (value: unknown): boolean => isObject(value) && isString(fieldOf(value as Event, 'type'));

function unbindAll(cache: number): void {
  for (const listener of listenersUnder(byCache, cache)) end(listener);
}

/** Makes an empty cache, and returns its number. */
export function createCache(): number {
  lastCreated++;
  return lastCreated;
}

/**
 * Adds a listener to a cache, and returns its signature. It is a new listener on every call.
 * A target with no `addEventListener` is bound through `attachEvent`, or else its `on<type>` property.
 * @throws RangeError for an unknown cache, and TypeError for any other bad argument.
 * @example const signature = bind(window, 'resize', layOut, cache);
 */
export function bind<T extends object, K extends EventName<T>>(
  target: T,
  type: K,
  listener: NoInfer<CallbackOf<T, K>>,
  cache: number = DEFAULT_CACHE,
): ListenerId {
  check('target', target, OBJECT);
  check('listener', listener, CALLBACK);
  checkCache(cache);
  const added = addFor({
    target: target as EventTarget,
    type,
    callback: (...args) => callBack(listener as Callback, target, args),
    shown: listener,
    stack: callSite(),
    methods: fallbackMethods(target),
  }) as Listener;
  bound.add(added);
  fileUnder(byCache, cache, added);
  return added.id;
}

/** Removes the listener that `bind` gave this signature for. True if it was live; it never throws. */
export function unbind(signature: ListenerId): boolean {
  const listener = findLive(signature);
  if (!listener || !bound.has(listener)) return false;
  end(listener);
  return true;
}

/**
 * Unbinds a cache's listeners, and leaves the cache usable.
 * Given nothing, or an event, it unbinds all and deletes every cache but 0.
 * @throws RangeError for an unknown cache.
 * @example bind(window, 'pagehide', flush);
 */
export function flush(cache?: number | Event): void {
  if (cache === undefined || isEvent(cache)) {
    for (const each of byCache.keys()) unbindAll(each);
    lastDeleted = lastCreated;
  } else {
    checkCache(cache);
    unbindAll(cache);
  }
}
