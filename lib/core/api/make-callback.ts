import { callLimit } from '../../options/max.js';
import { cancelPending, flushPending } from '../listener/pending.js';
import { buildPipeline, createCall } from '../listener/pipeline.js';
import { watchSignal } from '../listener/signal.js';
import { end, ifLive } from '../registry/end.js';
import { unusedId } from '../registry/ids.js';
import type { Callback, Subscriber } from '../registry/model.js';
import { bare } from '../support/bare.js';
import { Object } from '../support/builtins.js';
import { check, FUNCTION } from '../support/check.js';
import { isEvent } from '../support/values.js';
import type { MetadataOf } from '../types/inference.js';
import type { ListenerOptions } from '../types/options.js';
import { readOwnOptions } from './arguments.js';
import { isReactEvent, carryOver } from './carry-over.js';

/** The function that `makeCallback` gives. It returns the callback's result when it calls at once. */
export interface MadeCallback<Args extends unknown[], Result, This = unknown> {
  (this: This, ...args: Args): Result | undefined;
  /** Drops the pending debounced or throttled call. */
  cancel(): void;
  /** Makes the pending debounced or throttled call now, and returns its result. */
  flush(): Result | undefined;
}

/**
 * Wraps a callback that is told its `metadata`, for a React prop, an `onclick` or another library's `on`.
 * @throws TypeError or RangeError for a bad argument or option.
 */
export function makeCallback<E = Event, Result = unknown, This = unknown, M extends true | object = true>(
  callback: (this: This, event: E & { metadata: MetadataOf<M> }, metadata: MetadataOf<M>) => Result,
  options: ListenerOptions<NoInfer<E>> & { metadata: M },
): MadeCallback<[event: E], Result, This>;
/**
 * Wraps a callback in listener options, for a React prop, an `onclick` or another library's `on`.
 * Written inline in a React render, it carries its count and timer over from the previous render.
 * @throws TypeError or RangeError for a bad argument or option.
 * @example <input onChange={makeCallback(search, { debounce: 200 })} />
 */
export function makeCallback<Args extends unknown[], Result, This = unknown>(
  callback: (this: This, ...args: Args) => Result,
  options?: ListenerOptions<NoInfer<Args extends [infer E, ...unknown[]] ? E : Event>>,
): MadeCallback<Args extends [] ? unknown[] : Args, Result, This>;
export function makeCallback(callback: unknown, options?: unknown): MadeCallback<unknown[], unknown> {
  check('callback', callback, FUNCTION);
  const given = { ...readOwnOptions(options), callback: callback as Callback };
  let subscriber = bare<Subscriber>({ ...given, id: unusedId(), live: true });
  let isNew = true;
  buildPipeline(subscriber);
  watchSignal(subscriber);
  if (!ifLive(subscriber) || callLimit(given) === 0) end(subscriber);

  function made(this: unknown, ...args: unknown[]): unknown {
    const event = args.find(isEvent) ?? args[0];
    if (isReactEvent(event)) subscriber = carryOver(event, subscriber, isNew);
    isNew = false;
    // Other renders' functions may share this state. The one that was called last is the newest.
    Object.assign(subscriber, given);
    return ifLive(subscriber)?.pipeline?.(createCall(event, this, args));
  }
  made.cancel = (): void => cancelPending(subscriber);
  made.flush = (): unknown => flushPending(subscriber);
  return made;
}
