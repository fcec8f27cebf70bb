// The functions that `eventador/pure` and `eventador/slim` each make with their own options.
import type { Disposal } from './disposal.js';
import type {
  CallbackOf,
  DelegateOption,
  EventName,
  EventOf,
  InferredOptions,
  MetadataOf,
  MetadataOption,
} from './inference.js';
import type { ListenerId } from './listeners.js';
import type { ListenerOptions } from './options.js';

/** Removes what `listen` added. Calling it again does nothing. */
export type Unlisten = Disposal & {
  (): void;
  /** The listeners' ids, one for each type. */
  readonly ids: ListenerId[];
};

/** The function that `makeCallback` gives. It returns the callback's result when it calls at once. */
export interface MadeCallback<Args extends unknown[], Result, This = unknown> {
  (this: This, ...args: Args): Result | undefined;
  /** Drops the pending debounced or throttled call. */
  cancel(): void;
  /** Makes the pending debounced or throttled call now, and returns its result. */
  flush(): Result | undefined;
}

/** Picks the listeners that an `upgrade` rule applies to. */
export interface UpgradeMatch {
  /** For this event type, or one of these. Default: any. */
  type?: string | readonly string[];
  /** On this target, or on an element that matches this selector when the listener is added. Default: any. */
  target?: EventTarget | string;
}

export interface AddListener {
  /**
   * Adds a listener and returns its id. It works with or without the patch.
   * @throws TypeError or RangeError for a bad argument or option; then nothing is registered.
   * @example const id = addListener(input, 'input', search, { debounce: 200 });
   */
  <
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
  <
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
}

export interface Install {
  /**
   * Patches `addEventListener` and `removeEventListener` in a window, a same-origin frame or a worker.
   * Calling it again changes nothing, unless another patch has come since: then Eventador goes back on top.
   * @throws TypeError if `global` is not a global object.
   */
  (global?: object): void;
}

export interface Listen {
  /**
   * Adds a listener, and returns a function that removes it. For a list of types it adds one for each; they share
   * one count and one timer, and end together.
   * @throws TypeError or RangeError for a bad argument or option; then nothing is registered.
   * @example useEffect(() => listen(window, 'resize', layOut, { throttle: 100 }), []);
   */
  <
    T extends EventTarget,
    K extends EventName<T>,
    M extends MetadataOption = undefined,
    D extends DelegateOption = undefined,
  >(
    target: T,
    type: K | readonly K[],
    callback: NoInfer<CallbackOf<T, K, M, D>> | null,
    options?: InferredOptions<NoInfer<EventOf<T, K>>, M, D> | boolean,
  ): Unlisten;
}

export interface MakeCallback {
  /**
   * Wraps a callback that is told its `metadata`, for a React prop, an `onclick` or another library's `on`.
   * @throws TypeError or RangeError for a bad argument or option.
   */
  <E = Event, Result = unknown, This = unknown, M extends true | object = true>(
    callback: (this: This, event: E & { metadata: MetadataOf<M> }, metadata: MetadataOf<M>) => Result,
    options: ListenerOptions<NoInfer<E>> & { metadata: M },
  ): MadeCallback<[event: E], Result, This>;
  /**
   * Wraps a callback in listener options, for a React prop, an `onclick` or another library's `on`.
   * Written inline in a React render, it carries its count and timer over from the previous render.
   * @throws TypeError or RangeError for a bad argument or option.
   * @example <input onChange={makeCallback(search, { debounce: 200 })} />
   */
  <Args extends unknown[], Result, This = unknown>(
    callback: (this: This, ...args: Args) => Result,
    options?: ListenerOptions<NoInfer<Args extends [infer E, ...unknown[]] ? E : Event>>,
  ): MadeCallback<Args extends [] ? unknown[] : Args, Result, This>;
}

export interface Upgrade {
  /**
   * Gives options to the listeners that unmodified code adds from now on. That code's own options win.
   * @returns a function that ends the rule. Listeners that it has upgraded stay so.
   * @throws TypeError or RangeError for a bad match or option; Error if the patch is not installed.
   * @example upgrade({ type: ['scroll', 'resize'] }, { throttle: 'frame' });
   */
  (match: UpgradeMatch, options: Omit<ListenerOptions, 'capture'>): () => void;
}

export interface WaitFor {
  /**
   * Waits for the first event that passes the options' filters.
   * Rejects with the signal's reason on abort, and with an AbortError if its listener is removed.
   * @throws TypeError or RangeError for a bad argument or option.
   * @example await waitFor(window, 'keydown', { keys: 'Escape', signal: AbortSignal.timeout(5000) });
   */
  <T extends EventTarget, K extends EventName<T>>(
    target: T,
    type: K,
    options?: ListenerOptions<EventOf<T, K>> | boolean,
  ): Promise<EventOf<T, K>>;
}
