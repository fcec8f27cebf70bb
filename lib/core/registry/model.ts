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
export interface Route {
  /** Whether it ends at a browser's method, which obeys `once`. Any object may have an `addEventListener`. */
  obeysOnce: boolean;
  add(target: EventTarget, type: string, handler: unknown, options?: unknown): void;
  remove(target: EventTarget, type: string, handler: unknown, options?: unknown): void;
}

/** Extended options that have passed their checks. One that is absent has no property. */
export type Extended = ExtendedOptions<unknown>;

/** An options argument after it has been read. */
export interface Settings {
  /** The browser's four options, each read once. */
  native: NativeOptions;
  /** Undefined for a plain call. */
  extended: Extended | undefined;
}

/** One event on its way to one callback. */
export interface Call {
  /** For a made callback this may be React's or jQuery's event, or anything at all. */
  event: Partial<Event> | undefined;
  self: unknown;
  args: unknown[];
  /** Why the callback was not called at once: `'paused'`, `'held'`, or the name of the filter that refused it. */
  stoppedBy: string | undefined;
  /** Where a delay keeps it, if not in the subscriber itself. */
  delay: DelayState | undefined;
  /** The event is a step of a key sequence but not its last, and goes on only to be cancelled. */
  isPrefix: boolean;
}

/** Takes a call further, and gives the callback's result if it was called at once. */
export type Step = (call: Call) => unknown;

/** Where an option that delays calls keeps its one waiting call and its timer. */
export interface DelayState {
  /** Makes the call that is waiting. */
  pending?: (() => unknown) | undefined;
  /** Present while the timer runs. */
  stopTimer?: (() => void) | undefined;
  /** Whether fake timers were taken away or cleared under the timer, which then never fires. */
  isTimerLost?: () => boolean;
  /** Starts a new period, for a delay that has periods. */
  restart?: () => void;
  /** Is called when the timer has ended and nothing waits. */
  onIdle?: () => void;
}

/** What a listener and a function from `makeCallback` have in common. */
export interface Subscriber extends Settings, DelayState {
  id: string;
  callback: Callback;
  live: boolean;
  target?: EventTarget;
  type?: string;
  /** The callback as its user knows it, where a companion wraps it. */
  shown?: Callback;
  /** The first of the steps that its options ask for. Only a listener with a wrapper has one. */
  pipeline?: Step;
  calls?: number;
  paused?: boolean;
  /** What to do when it ends. */
  cleanups?: (() => void)[];
  /** Where each element has a delay of its own, their states. */
  lanes?: Map<unknown, DelayState>;
  /** The first listener of a `listen` with several types, which keeps the count and the timer of them all. */
  lead?: Subscriber;
}

/** One registration. Only its target's table holds it, so it goes when the target goes. */
export interface Listener extends Subscriber {
  target: EventTarget;
  type: string;
  capture: boolean;
  /** Rises with each listener on the page. */
  serial: number;
  /** What the browser was given: the callback itself, or a wrapper. */
  handler: Callback;
  browserOptions: NativeOptions | undefined;
  /** The route that attached it, and so must detach it. */
  route: Route;
  /** Where it was added, if that was traced. */
  stack: string | undefined;
  table: Table;
  /** The next in its chain. */
  next: Listener | undefined;
  /** Known only in a chain that has an `index`. */
  previous?: Listener | undefined;
  index?: ChainIndex | undefined;
  /** A number from the same series as `serial`, for when `resume` put it at the end of the browser's order. */
  resumedAt?: number;
  /** Takes away the native listener that would replace this one's wrapper, had that gone unnoticed. */
  dismissStandby?: (() => void) | undefined;
  /** A repeat with other options has been warned of. */
  warned?: boolean;
}

/** The listeners of one callback on one target, by phase and type. */
export interface ChainIndex {
  capture: Map<string, Listener>;
  bubble: Map<string, Listener>;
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
}

/** Leads from a target to its table. */
export interface TablesByTarget {
  get(target: EventTarget): Table | undefined;
  set(target: EventTarget, table: Table): void;
  delete(target: EventTarget): void;
}

/** Leads from a slot to its table, without keeping that alive. */
export interface Slots {
  readonly size: number;
  get(slot: number): WeakRef<Table> | undefined;
  set(slot: number, reference: WeakRef<Table>): void;
  forEach(visit: (reference: WeakRef<Table>) => void): void;
  /** Those after a slot, in order, up to a number of them. */
  after(slot: number, most: number): WeakRef<Table>[];
  /** The highest slot, or 0. */
  readonly last: number;
}

/** Gives a listener's settings as an `upgrade` rule would have them. */
export type Rule = (target: EventTarget, type: string, settings: Settings) => Settings;

/** A property that `install` has set, and the value that was there before. */
export type Replacement = [holder: object, name: string, value: unknown, before: unknown];

/** A call of the patched `removeEventListener`. */
export interface Removal {
  target: EventTarget;
  type: string;
  callback: Callback;
  capture: boolean;
  stack: string | undefined;
}

/** The hooks by which `eventador/inspect` follows listeners. They must not throw. */
export interface Watcher {
  /** Whether to keep the stack of an add or of a missed removal. Only the patched methods give the arguments. */
  wantsStack(target?: EventTarget, type?: string, callback?: Callback): boolean;
  /** A listener has been added. */
  added(listener: Listener): void;
  /** A removal has matched no listener. */
  missed(removal: Removal): void;
  /** An event has reached a listener that has a wrapper. Call `proceed` once, and give its result. */
  around(listener: Listener, call: Call, proceed: () => unknown): unknown;
}

export interface SharedState {
  /** The random part of every id on this page. */
  page: string;
  /** The last number given to a table or a listener. */
  serial: number;
  tablesByTarget: TablesByTarget;
  slots: Slots;
  /** Is given a function to call when an object has been collected. */
  finalizer: FinalizationRegistry<() => void>;
  /** Callbacks that were removed while the signal they were added with lived on. */
  outlived: WeakMap<object, true> | undefined;
  /** The subscribers of each `group`. */
  groups: Map<string, Set<WeakRef<Subscriber>>>;
  /** A copy of 1.0 is at work, which does not enter its listeners in `groups`. */
  hasFirstRelease: boolean;
  /** The target and type of the call that `callNative` is making just now. */
  target: EventTarget | undefined;
  type: string | undefined;
  /** While a later patch is being tried, how many of its calls have come down. They go no further. */
  trialCalls?: number | undefined;
  /** By `EventTarget.prototype`, since a frame keeps its window object when it loads another page. */
  patches: WeakMap<object, Replacement[]>;
  /** The revision of each patched method. Those of 1.0 have none. */
  revisions: WeakMap<object, number>;
  /** In how many windows and workers the patch is. */
  installed: number;
  rules: Rule[];
  /** For each open scope, the ids that it has collected. */
  scopes: string[][];
  watchers: Watcher[];
  warned: Set<string>;
  ids: 'always' | 'extended' | 'never' | undefined;
  trace: boolean | 'calls' | undefined;
}
