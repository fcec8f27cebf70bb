// The shapes of the data that all copies of Eventador on a page read and write.
// They are a protocol between versions: within 1.x a field may be added, but none renamed or changed.
import type { ExtendedOptions, NativeOptions } from '../types/options.js';

export type Callback = EventListenerOrEventListenerObject;

export type Method = (this: EventTarget, ...args: unknown[]) => unknown;

/** A pair of methods to call with the target as `this`. */
export interface Methods {
  addEventListener: Method;
  removeEventListener: Method;
}

/** The way to a pair of methods, past Eventador's own patches. */
export type Route = Record<
  'add' | 'remove',
  (target: EventTarget, type: string, handler: unknown, options?: unknown) => void
>;

/** Extended options that have passed their checks. One that is absent has no property. */
export type Extended = ExtendedOptions<unknown>;

/** An options argument after it has been read. */
export interface Settings {
  /** The browser's four options, each read once. */
  native: NativeOptions;
  /** Absent for a plain call. */
  extended?: Extended | undefined;
}

/** One event on its way to the callback. */
export interface Call {
  /** For a made callback this may be React's or jQuery's event, or anything at all. */
  event: Partial<Event> | undefined;
  self: unknown;
  args: unknown[];
}

/** Takes a call further, and gives the callback's result if it was called at once. */
export type Step = (call: Call) => unknown;

/** What a listener and a function from `makeCallback` have in common. */
export interface Subscriber extends Settings {
  id: string;
  callback: Callback;
  live: boolean;
  target?: EventTarget;
  type?: string;
  /** The callback as its user knows it, where a companion wraps it. */
  shown?: Callback;
  /** The first of the steps that its options ask for. A plain listener has none. */
  pipeline?: Step;
  calls?: number;
  /** What to do when it ends. */
  cleanups?: (() => void)[];
  /** Makes the delayed call that is waiting. */
  pending?: (() => unknown) | undefined;
  /** Present while a timer of `debounce` or `throttle` runs. */
  stopTimer?: (() => void) | undefined;
  /** Starts a new period of `throttle`. */
  restart?: () => void;
}

/** One registration. Only its target's table holds it, so it goes when the target goes. */
export interface Listener extends Subscriber {
  target: EventTarget;
  type: string;
  capture: boolean;
  serial: number;
  /** What the browser was given: the callback itself, or a wrapper. */
  handler: Callback;
  browserOptions: NativeOptions | undefined;
  /** The route that attached it, and so must detach it. */
  route: Route;
  stack: string | undefined;
  table: Table;
  /** The next in its chain. */
  next: Listener | undefined;
  paused?: boolean;
  warned?: boolean;
}

/** The listeners of one target. */
export interface Table {
  target: EventTarget;
  slot: number;
  /** The part that its listeners' ids have in common. */
  id: string;
  size: number;
  /** The start of the chain that holds the first few listeners. */
  few: Listener | undefined;
  /** The rest: a chain for each callback, and the listener for each serial number. */
  many: Map<Callback | number, Listener> | undefined;
  /** Whether its slot is among those to look at after the next garbage collection. */
  emptied: boolean;
}

/** Gives a listener's settings as an `upgrade` rule would have them. */
export type Rule = (target: EventTarget, type: string, settings: Settings) => Settings;

/** A property that `install` has set, and the value that was there before. */
export type Replacement = [holder: object, name: string, value: unknown, before: unknown];

export interface SharedState {
  /** The random part of every id on this page. */
  page: string;
  /** The last number given to a table or a listener. */
  serial: number;
  tables: WeakMap<EventTarget, Table>;
  slots: Map<number, WeakRef<Table>>;
  /** The slots whose tables have been empty since the last garbage collection. */
  emptied: number[];
  /** Is given slots to look at, or a function to call, when an object has been collected. */
  finalizer: FinalizationRegistry<number | number[] | (() => void)>;
  /** Callbacks that were removed while the signal they were added with lived on. */
  outlived?: WeakMap<object, true>;
  /** The target and type of the call that Eventador is handing down just now. */
  target: EventTarget | undefined;
  type: string | undefined;
  /** How many such calls have come by a patch. */
  calls: number;
  /** By `EventTarget.prototype`, since a frame keeps its window object when it loads another page. */
  patches: WeakMap<object, Replacement[]>;
  /** In how many windows and workers the patch is. */
  installed: number;
  rules: Rule[];
  /** For each open scope, the ids that it has collected. */
  scopes: string[][];
  warned: Set<string>;
  ids?: 'always' | 'extended' | undefined;
  trace?: boolean | undefined;
}
