import type {
  CallbackOf,
  DelegateOption,
  EventName,
  EventOf,
  InferredOptions,
  MetadataOption,
} from '../types/inference.js';
import type { ListenerId } from '../types/listeners.js';
import type { ExtendedOptions } from '../types/options.js';

type Arguments<T, K extends string, M, D> = [
  type: K,
  callback: NoInfer<CallbackOf<T, K, M, D>> | null,
  options?: InferredOptions<NoInfer<EventOf<T, K>>, M, D> | boolean,
];

// `addEventListener` keeps its `void` result: a string there makes elements unassignable to `EventTarget`.
// The members are methods, which merge where a program sees both the ESM and the CommonJS declarations.
declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merges the options in
  interface AddEventListenerOptions extends ExtendedOptions {}

  // Optional here, so that code which implements or fakes an EventTarget still compiles.
  interface EventTarget {
    /** Adds a listener and returns its id. A bad option is an error. */
    eventadorListener?<
      T extends EventTarget,
      K extends EventName<T>,
      M extends MetadataOption = undefined,
      D extends DelegateOption = undefined,
    >(
      this: T,
      ...args: Arguments<T, K, M, D>
    ): ListenerId;
    /** The `addEventListener` that was there before the patch. The registry does not see what it adds. */
    eventadorClassicAddEventListener?(...args: Parameters<EventTarget['addEventListener']>): void;
    /** The `removeEventListener` that was there before the patch. The registry does not see what it removes. */
    eventadorClassicRemoveEventListener?(...args: Parameters<EventTarget['removeEventListener']>): void;
  }

  interface Node {
    /** Adds a listener and returns its id. A bad option is an error. */
    eventadorListener<
      T extends EventTarget,
      K extends EventName<T>,
      M extends MetadataOption = undefined,
      D extends DelegateOption = undefined,
    >(
      this: T,
      ...args: Arguments<T, K, M, D>
    ): ListenerId;
  }

  interface Window {
    /** Adds a listener and returns its id. A bad option is an error. */
    eventadorListener<
      T extends EventTarget,
      K extends EventName<T>,
      M extends MetadataOption = undefined,
      D extends DelegateOption = undefined,
    >(
      this: T,
      ...args: Arguments<T, K, M, D>
    ): ListenerId;
  }
}
