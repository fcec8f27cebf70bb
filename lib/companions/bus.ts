// Messages between the parts of a page. Each is a CustomEvent on the window, with the data as its `detail`.
import { addFor, callSite, end, optionSetOf, pause, resume, type Listener } from '../core/adding.js';
import { bare } from '../core/support/bare.js';
import { Error, Object, RangeError } from '../core/support/builtins.js';
import { check, COUNT, FUNCTION, OBJECT, STRING, TARGET, type Accepted } from '../core/support/check.js';
import { homeGlobal } from '../core/support/globals.js';
import { max } from '../options/max.js';
import { eventClass } from './dom-classes.js';
import { fieldOf } from './fields.js';

type Receiver<T> = (data: T) => unknown;

type ReceiveOptions = {
  /** Cancel the subscription after this many messages. Default: Infinity. */
  limit?: number | undefined;
};

/** What `receive` gives: its counts, and the means to pause or end it. */
export type Subscription = {
  /** How many messages the callback has been given, the current one included. */
  readonly received: number;
  /** The limit less `received`. */
  readonly remaining: number;
  /** Whether it has ended, by `cancel()`, by its limit or through the core. */
  readonly cancelled: boolean;
  /** Whether it is dropping messages until `resume()`. */
  readonly paused: boolean;
  /** Ends it for good. */
  readonly cancel: () => void;
  /** Drops messages, without counting them, until `resume()`. Throws once it is cancelled. */
  readonly pause: () => void;
  /** Ends a pause. Throws once it is cancelled. */
  readonly resume: () => void;
};

/** A pair, because `send-and-receive` gives one for its users to destructure. */
type Channel<T, Args extends unknown[]> = readonly [
  send: (...args: Args) => boolean,
  receive: (callback: Receiver<T>, options?: ReceiveOptions) => Subscription,
];

const OPTION_SET = /* @__PURE__ */ optionSetOf([max]);

const LIMIT: Accepted = { test: COUNT.test, words: 'a whole number or Infinity' };

/** A server has no window to carry messages. */
function busWindow(): EventTarget {
  check('window', homeGlobal(), TARGET);
  return homeGlobal();
}

function subscriptionOf(listener: Listener, limit: number): Subscription {
  const whileLive = (verb: string, action: (id: string) => unknown) => (): void => {
    if (!listener.live) throw new Error(`cannot ${verb} a cancelled subscription`);
    action(listener.id);
  };
  return Object.freeze({
    get received(): number {
      return listener.calls as number;
    },
    get remaining(): number {
      return limit - (listener.calls as number);
    },
    get cancelled(): boolean {
      return !listener.live;
    },
    get paused(): boolean {
      return listener.paused === true;
    },
    cancel: (): void => end(listener),
    pause: whileLive('pause', pause),
    resume: whileLive('resume', resume),
  });
}

function subscribe<T>(
  stack: string | undefined,
  type: string,
  receiver: Receiver<T>,
  options: ReceiveOptions | undefined,
): Subscription {
  check('callback', receiver, FUNCTION);
  check('options', options ?? {}, OBJECT);
  const given = fieldOf(options, 'limit');
  const limit = given === undefined ? Infinity : given;
  if (limit <= 0) throw new RangeError('limit must be greater than 0');
  check('limit', limit, LIMIT);
  const callback = (event: Event): unknown => receiver((event as CustomEvent<T>).detail);
  const listener = addFor({
    target: busWindow(),
    type,
    options: bare({ max: limit }),
    optionSet: OPTION_SET,
    callback,
    shown: receiver,
    stack,
  });
  return subscriptionOf(listener as Listener, limit);
}

/**
 * Sends a message at once. Omitted data arrives as null.
 * @returns what `dispatchEvent` does, which is true, since a message cannot be cancelled.
 */
export function send(type: string, data?: unknown): boolean {
  check('type', type, STRING);
  const target = busWindow();
  const Message = eventClass('CustomEvent');
  return target.dispatchEvent(new Message(type, bare({ detail: data })));
}

/**
 * Calls back with the data of each message of this type. Every call makes a subscription of its own.
 * @throws RangeError for a limit of 0 or less.
 * @example const subscription = receive('cart:add', (item) => show(item), { limit: 3 });
 */
export function receive<T = unknown>(
  type: string,
  callback: Receiver<T>,
  options?: ReceiveOptions,
): Subscription {
  return subscribe(callSite(), type, callback, options);
}

/** `receive` with a limit of 1. */
export function receiveOnce<T = unknown>(type: string, callback: Receiver<T>): Subscription {
  return subscribe(callSite(), type, callback, { limit: 1 });
}

/**
 * Gives a typed `[send, receive]` for one type of message.
 * @example const [sendCount, receiveCount] = create<number>('count');
 */
export function create<T = unknown>(type: string): Channel<T, undefined extends T ? [data?: T] : [data: T]>;
/**
 * Gives a typed `[send, receive]` whose `send` passes its arguments through `buildData`.
 * @example const [move, onMove] = create('move', (x: number, y: number) => ({ x, y }));
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- `create<T>(…)` turns inference off for `Args`
export function create<T, Args extends unknown[] = any[]>(
  type: string,
  buildData: (...args: Args) => T,
): Channel<T, Args>;
export function create(
  type: string,
  buildData: (...args: unknown[]) => unknown = (data) => data,
): Channel<unknown, unknown[]> {
  check('type', type, STRING);
  check('buildData', buildData, FUNCTION);
  return [
    (...args) => send(type, buildData(...args)),
    (callback, options) => subscribe(callSite(), type, callback, options),
  ];
}
