/** A function type whose parameters may be annotated more narrowly than declared, as a method's may. */
export type Lenient<Args extends unknown[], Result = unknown, This = unknown> = {
  method(this: This, ...args: Args): Result;
}['method'];

/** Milliseconds or a count. A numeric string, as from a `data-` attribute, counts as its number. */
type Numeric = number | string;

/** The long form of the `debounce` option. */
export interface DebounceOptions {
  /** How long the quiet spell is, in milliseconds. */
  wait: Numeric;
  /** Call with the first event at once, and with the last too if more came. Default: false. */
  leading?: boolean | null | undefined;
  /** False drops the call with the last event. It needs `leading`. Default: true. */
  trailing?: boolean | null | undefined;
  /** Call at least this often, in milliseconds, while events keep coming. Default: no bound. */
  maxWait?: Numeric | null | undefined;
}

/** The options that Eventador adds. `undefined` and `null` mean that an option is absent. */
export interface ExtendedOptions<E = Event> {
  /** Only while a key or button (`'a'`, `'leftmouse'`), chord (`'Mod+S'`) or sequence (`'g i'`) is pressed. */
  keys?: string | readonly string[] | null | undefined;
  /** Require every entry of `keys`, not any one. Default: false. */
  pressAll?: boolean | null | undefined;
  /** Match a name in `keys` only with no unlisted modifier: `s`, but not Control+S. Default: false. */
  exact?: boolean | null | undefined;
  /** Skip a key's auto-repeat. Default: false. */
  noRepeat?: boolean | null | undefined;
  /** Skip events that start in a text field, a select or an editable region. Default: false. */
  noTyping?: boolean | null | undefined;
  /** Skip events while an input method composes text. An `input` listener gets one call at its end. Default: false. */
  noComposing?: boolean | null | undefined;
  /** Only events from a descendant that matches this selector, which becomes `this` and `currentTarget`. */
  delegate?: string | null | undefined;
  /** With `delegate`, give each matched element its own `debounce` or `throttle`. Default: false. */
  perMatch?: boolean | null | undefined;
  /** Only events that this function accepts. */
  when?: Lenient<[event: E]> | null | undefined;
  /** Cancel every event that passes the filters, during its dispatch. Default: false. */
  preventDefault?: boolean | null | undefined;
  /** Stop every event that passes the filters, during its dispatch. Default: false. */
  stopPropagation?: boolean | null | undefined;
  /** One call, with the last event, after this many quiet milliseconds. `0` and `false` turn it off. */
  debounce?: Numeric | DebounceOptions | false | null | undefined;
  /** At most one call in this many milliseconds, or in each animation `'frame'`. `0` and `false` turn it off. */
  throttle?: 'frame' | number | (string & {}) | false | null | undefined;
  /** Drop the call at the start of a `throttle` period. Default: false. */
  noLeading?: boolean | null | undefined;
  /** Drop the call at the end of a `throttle` period, or of a `debounce` that has `leading`. Default: false. */
  noTrailing?: boolean | null | undefined;
  /** Make a pending debounced or throttled call when the page is hidden or left. Default: false. */
  flushOnHide?: boolean | null | undefined;
  /** End the listener after this many calls. Default: no limit. */
  max?: Numeric | false | null | undefined;
  /** Describe each call in `event.metadata` and a second argument. An object arrives as its `data`. */
  metadata?: boolean | object | null | undefined;
  /** Gets what the callback throws or rejects with. Default: errors surface as native ones do. */
  onError?: Lenient<[error: Error, event: E]> | null | undefined;
  /** Accepted but not needed: a returned promise is always watched. */
  async?: boolean | null | undefined;
  /** A name to find the listener by, as in `removeListeners({ group })`. A made callback's serves only `flush` and `cancel`. */
  group?: string | null | undefined;
}

/** The browser's own four options. */
export interface NativeOptions {
  /** Listen in the capture phase. Default: false. */
  capture?: boolean | undefined;
  /** End the listener after its first call. Events that a filter rejects do not count. Default: false. */
  once?: boolean | undefined;
  /** Promise not to cancel the event. Default: the browser's, or false with `preventDefault`. */
  passive?: boolean | undefined;
  /** End the listener when this signal aborts. */
  signal?: AbortSignal | undefined;
}

/** Every option that a listener takes: the browser's four and Eventador's. */
export interface ListenerOptions<E = Event> extends NativeOptions, ExtendedOptions<E> {}

/** An export of `eventador/options`, to give to `use`. */
export interface UsableOption {
  /** The name of the option. */
  readonly name: keyof ExtendedOptions;
}

/** What the `metadata` option tells a callback about its call. */
export interface Metadata<Data = unknown> {
  /** The id of the listener, or of the function that `makeCallback` made. */
  eventId: string;
  /** `Date.now()` at the call. */
  timestamp: number;
  /** The callback's name, or `'anonymous'`. */
  originalCallback: string;
  /** This call's number, from 1. */
  calls: number;
  /** The object given as `metadata`; undefined for `metadata: true`. */
  data: Data;
}
