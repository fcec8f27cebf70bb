// A callback behind a pipeline, with no target: whoever has the function calls it.
import type { Configured } from '../options/contract.js';
import { end, ifLive } from '../registry/end.js';
import { unusedId } from '../registry/ids.js';
import type { Callback, Subscriber } from '../registry/model.js';
import { bare } from '../support/bare.js';
import { Object } from '../support/builtins.js';
import { isEvent } from '../support/values.js';
import type { MadeCallback } from '../types/api.js';
import { cancelPending, flushPending } from './pending.js';
import { buildPipeline, callLimit, createCall } from './pipeline.js';
import { watchSignal } from './signal.js';

/** @param stateFor gives the count and timers to use for an event, where those may be another callback's. */
export function createMadeCallback(
  callback: Callback,
  settings: Configured,
  stateFor?: (event: unknown, own: Subscriber, isNew: boolean) => Subscriber,
): MadeCallback<unknown[], unknown> {
  const given = { ...settings, callback };
  let subscriber = bare<Subscriber>({ ...given, id: unusedId(), live: true });
  let isNew = true;
  buildPipeline(subscriber, settings);
  watchSignal(subscriber);
  if (!ifLive(subscriber) || callLimit(settings) === 0) end(subscriber);

  function made(this: unknown, ...args: unknown[]): unknown {
    const event = args.find(isEvent) ?? args[0];
    if (stateFor) subscriber = stateFor(event, subscriber, isNew);
    isNew = false;
    // Other renders' functions may share this state. The one that was called last is the newest.
    Object.assign(subscriber, given);
    return ifLive(subscriber)?.pipeline?.(createCall(event, this, args));
  }
  made.cancel = (): void => cancelPending(subscriber);
  made.flush = (): unknown => flushPending(subscriber);
  return made;
}
