// A manager is a view of the core's registry: it marks the listeners that it adds, and sees no others.
import {
  addFor,
  callBack,
  callSite,
  end,
  findLive,
  readStrictly,
  select,
  unusedId,
  type Callback,
  type Listener,
} from '../core/adding.js';
import { bare } from '../core/support/bare.js';
import { currentDate, Reflect, WeakMap } from '../core/support/builtins.js';
import { check, FLAG, TARGET, toNumber } from '../core/support/check.js';
import { isPlainObject } from '../core/support/values.js';
import type {
  CallbackOf,
  DelegateOption,
  EventName,
  EventOf,
  MetadataOption,
} from '../core/types/inference.js';
import type { ListenerId } from '../core/types/listeners.js';
import type { ListenerOptions, Metadata } from '../core/types/options.js';
import { EVERY_OPTION } from '../options/every-option.js';

/** A listener's handle. It is the core's id, so `removeListener` takes it too. */
export type EventId = ListenerId;

/** The core's options, and those that only `@avatijs/listener` has. */
export interface EventOptions<E = Event> extends ListenerOptions<E> {
  /** False spells `noLeading`. True gives `debounce` its leading call. */
  leading?: boolean | undefined;
  /** False spells `noTrailing`. */
  trailing?: boolean | undefined;
  /** Accepted, and ignored. */
  debug?: boolean | undefined;
}

/** What the `metadata` option tells a callback about its call. */
export type ListenerMetadata<Data = unknown> = Metadata<Data>;

/** An event that a listener with the `metadata` option may have seen. */
export interface EventMetadata extends Event {
  /** The latest such call. It stays on the event afterwards. */
  metadata?: ListenerMetadata;
}

/** A copy of what a manager knows about one listener. */
export interface ListenerDetails {
  /** The id to remove it by. */
  eventId: EventId;
  /** The event type. */
  eventType: string;
  /** The options that it was added with. */
  options: EventOptions;
  /** `Date.now()` when it was added. */
  timestamp: number;
}

/** What `add`, `once` and `addWithCleanup` take. */
type Arguments<T, K extends string, M, D> = [
  target: T,
  type: K,
  callback: NoInfer<CallbackOf<T, K, M, D>>,
  options?: (EventOptions<NoInfer<EventOf<T, K>>> & { metadata?: M; delegate?: D }) | boolean,
];

/** What a manager knows about a listener that the core does not. */
type Notes = Pick<ListenerDetails, 'options' | 'timestamp'>;

interface Request {
  target: EventTarget;
  type: string;
  callback: unknown;
  options: EventOptions;
  stack: string | undefined;
}

const METHODS = ['add', 'once', 'addWithCleanup', 'remove', 'removeAll', 'getListeners'] as const;

/** Options in any form as a plain object. Of any but a plain one, the core reads only the browser's four. */
const copyOptions = (options: unknown): EventOptions => ({
  ...(isPlainObject(options) ? options : readStrictly(options, EVERY_OPTION).native),
});

/** The short form of `debounce`, where it is not turned off. */
const isWait = (debounce: ListenerOptions['debounce']): debounce is number | string => toNumber(debounce) > 0;

function inCoreSpelling(given: EventOptions): ListenerOptions {
  const { leading, trailing, ...others } = bare(given);
  check('leading', leading ?? false, FLAG);
  check('trailing', trailing ?? false, FLAG);
  const options = bare<ListenerOptions>(others);
  const { debounce } = options;
  if (leading === false) options.noLeading = true;
  if (trailing === false) options.noTrailing = true;
  if (leading === true && isWait(debounce)) options.debounce = { wait: debounce, leading };
  return options;
}

/** The core takes its own `event.metadata` off after the call, but leaves one that the callback put there. */
const keepingMetadata = (callback: Callback): EventListener =>
  function (this: unknown, event: Event, metadata?: Metadata): unknown {
    if (!metadata) return callBack(callback, this, [event]);
    const kept = { ...metadata };
    Reflect.set(event, 'metadata', kept);
    return callBack(callback, this, [event, kept]);
  };

/** Adds listeners with the core's options, and finds them again by id or by target. It keeps no target alive. */
export class EventListenerManager {
  readonly #own = new WeakMap<Listener, Notes>();

  constructor() {
    // So that they work detached, as in `ids.forEach(manager.remove)`.
    for (const name of METHODS) this[name] = this[name].bind(this) as never;
  }

  /**
   * Adds a listener and returns its id. It is a new one on every call, even for the same callback.
   * @throws TypeError or RangeError for a bad argument or option; then nothing is registered.
   * @example const id = eventManager.add(input, 'input', search, { debounce: 200 });
   */
  add<
    T extends EventTarget,
    K extends EventName<T>,
    M extends MetadataOption = undefined,
    D extends DelegateOption = undefined,
  >(...[target, type, callback, options]: Arguments<T, K, M, D>): EventId {
    return this.#add({ target, type, callback, options: copyOptions(options), stack: callSite() });
  }

  /** `add` for a listener that ends after its first call. */
  once<
    T extends EventTarget,
    K extends EventName<T>,
    M extends MetadataOption = undefined,
    D extends DelegateOption = undefined,
  >(...[target, type, callback, options]: Arguments<T, K, M, D>): EventId {
    const onlyOnce = { ...copyOptions(options), once: true };
    return this.#add({ target, type, callback, options: onlyOnce, stack: callSite() });
  }

  /** `add`, but it returns a function that removes the listener. */
  addWithCleanup<
    T extends EventTarget,
    K extends EventName<T>,
    M extends MetadataOption = undefined,
    D extends DelegateOption = undefined,
  >(...[target, type, callback, options]: Arguments<T, K, M, D>): () => void {
    const id = this.#add({ target, type, callback, options: copyOptions(options), stack: callSite() });
    return () => this.remove(id);
  }

  /** Removes a listener, and drops its pending call. True if it was live and this manager's; it never throws. */
  remove(id: EventId): boolean {
    const listener = findLive(id);
    if (!listener || !this.#own.has(listener)) return false;
    end(listener);
    return true;
  }

  /**
   * Removes this manager's listeners from a target. Null or undefined, as from an empty ref, does nothing.
   * @throws TypeError for anything else, and for no argument at all, which does not mean "everywhere".
   */
  removeAll(target: EventTarget | null | undefined): void {
    const isEmptyRef = target == null && arguments.length > 0;
    if (isEmptyRef) return;
    this.#listenersOn(target as EventTarget).forEach(end);
  }

  /** Lists this manager's live listeners on a target, oldest first. */
  getListeners(target: EventTarget): ListenerDetails[] {
    return this.#listenersOn(target).map((listener) => {
      const { options, timestamp } = this.#own.get(listener) as Notes;
      return { eventId: listener.id, eventType: listener.type, options: { ...options }, timestamp };
    });
  }

  #add({ target, type, callback, options, stack }: Request): EventId {
    const listener = addFor({
      target,
      type,
      options: inCoreSpelling(options),
      optionSet: EVERY_OPTION,
      callback: keepingMetadata(callback as Callback),
      shown: callback,
      stack,
    });
    if (!listener) return unusedId();
    this.#own.set(listener, { options, timestamp: currentDate().now() });
    return listener.id;
  }

  #listenersOn(target: EventTarget): Listener[] {
    check('target', target, TARGET);
    return select(target).filter((listener) => this.#own.has(listener));
  }
}

/** A manager that is ready for use. */
export const eventManager: EventListenerManager = new EventListenerManager();

export default eventManager;
