import { OWN_METHODS } from '../native/call-native.js';
import type { Configured } from '../options/contract.js';
import { detach, end, ifLive } from '../registry/end.js';
import { unusedId } from '../registry/ids.js';
import type { Callback, Listener, Table } from '../registry/model.js';
import { shared } from '../registry/shared.js';
import { findIn, insert, tableFor } from '../registry/tables.js';
import { memberOf, withArguments, type AnyFunction } from '../support/values.js';
import { addPlain, attach, finishAdding } from './add-plain.js';
import { buildPipeline, callLimit } from './pipeline.js';
import { ListenerRecord } from './record.js';
import { addAgain } from './repeat.js';
import { wrap } from './wrapper.js';

const needsWrapper = ({ extended, native, route }: Listener): boolean =>
  extended !== undefined || shared().trace === 'calls' || (!!native.once && !route.obeysOnce);

function addWrapped(listener: Listener, table: Table, settings: Configured): void {
  const { target, type, callback, capture } = listener;
  // All is ready before the target gets the wrapper, since a target may dispatch from inside its own method.
  listener.id = unusedId();
  listener.serial = shared().serial;
  wrap(listener, settings.active);
  try {
    buildPipeline(listener, settings);
    attach(listener);
  } catch (error) {
    end(listener);
    throw error;
  }
  if (listener.live) insert(table, listener);
  else detach(listener);
  // The same callback may have been added before the patch came. It must not fire beside its wrapper.
  const removeClassically = memberOf(target, 'eventadorClassicRemoveEventListener') as
    AnyFunction | undefined;
  removeClassically?.call(target, type, callback, capture);
  if (listener.live) finishAdding(listener);
}

const registersNothing = (settings: Configured): boolean =>
  settings.native.signal?.aborted === true || (settings.extended !== undefined && callLimit(settings) === 0);

/** Adds a listener of any kind. Gives undefined where the options leave nothing to register. */
export function add(
  target: EventTarget,
  type: string,
  callback: Callback,
  settings: Configured,
  stack: string | undefined,
  route = OWN_METHODS,
): Listener | undefined {
  const table = tableFor(target);
  const existing = ifLive(findIn(table, type, callback, !!settings.native.capture));
  if (existing) {
    addAgain(existing, settings, withArguments(add, target, type, callback, settings, stack, route));
    return existing;
  }
  if (registersNothing(settings)) {
    // The browser still checks the call.
    route.add(target, type, null, settings.native);
    return undefined;
  }

  const listener = new ListenerRecord(target, type, callback, settings, stack, route);
  if (needsWrapper(listener)) addWrapped(listener, table, settings);
  else addPlain(listener, table);
  return listener;
}
