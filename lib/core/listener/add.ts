import { callLimit } from '../../options/max.js';
import { OWN_METHODS } from '../native/call-native.js';
import { detach, end, ifLive } from '../registry/end.js';
import { unusedId } from '../registry/ids.js';
import type { Callback, Listener, Route, Settings, Table } from '../registry/model.js';
import { shared } from '../registry/shared.js';
import { createTable, findIn, insert, tableOf } from '../registry/tables.js';
import { memberOf, type AnyFunction } from '../support/values.js';
import { routeWithOnceNotifier } from './once-notifier.js';
import { buildPipeline } from './pipeline.js';
import { ListenerRecord } from './record.js';
import { addAgain } from './repeat.js';
import { watchSignal } from './signal.js';
import { wrap } from './wrapper.js';

/** How a listener gets to its target. */
export interface Way {
  route: Route;
  /** Whether it ends at a browser's method, which obeys `once`. Any object may have an `addEventListener`. */
  obeysOnce: boolean;
}

const BY_OWN_METHODS: Way = { route: OWN_METHODS, obeysOnce: false };

export function attach({ route, target, type, handler, browserOptions }: Listener): void {
  route.add(target, type, handler, browserOptions);
}

function needsWrapper({ extended, native, callback }: Listener, way: Way): boolean {
  const { outlived, trace } = shared();
  if (extended || trace === 'calls') return true;
  if (native.once && !way.obeysOnce) return true;
  // On abort, Chromium removes whichever listener then has the callback that the signal once went with.
  return outlived !== undefined && outlived.has(callback);
}

function addPlain(listener: Listener, table: Table): void {
  if (listener.native.once) listener.route = routeWithOnceNotifier(listener);
  // The browser goes first: whatever it refuses with an exception is never entered.
  attach(listener);
  insert(table, listener);
}

function addWrapped(listener: Listener, table: Table): void {
  const { target, type, callback, capture } = listener;
  // All is ready before the target gets the wrapper, since a target may dispatch from inside its own method.
  listener.id = unusedId();
  listener.serial = shared().serial;
  wrap(listener);
  try {
    buildPipeline(listener);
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
}

/** Whether the options leave nothing to register. */
const registersNothing = (settings: Settings): boolean =>
  settings.native.signal?.aborted === true || (settings.extended !== undefined && callLimit(settings) === 0);

function notifyScopesAndWatchers(listener: Listener): void {
  const { scopes, watchers } = shared();
  for (const ids of scopes) ids.push(listener.id);
  for (const watcher of watchers) watcher.added(listener);
}

/** The one way in which a listener is added. Gives undefined where the options leave nothing to register. */
export function add(
  target: EventTarget,
  type: string,
  callback: Callback,
  settings: Settings,
  stack: string | undefined,
  way = BY_OWN_METHODS,
): Listener | undefined {
  const table = tableOf(target) ?? createTable(target);
  const existing = ifLive(findIn(table, type, callback, !!settings.native.capture));
  if (existing) {
    addAgain(existing, settings, add.bind(undefined, target, type, callback, settings, stack, way));
    return existing;
  }
  if (registersNothing(settings)) {
    // The browser still checks the call.
    way.route.add(target, type, null, settings.native);
    return undefined;
  }

  const listener = new ListenerRecord(target, type, callback, settings, stack, way.route);
  if (needsWrapper(listener, way)) addWrapped(listener, table);
  else addPlain(listener, table);
  if (!listener.live) return listener;
  watchSignal(listener);
  notifyScopesAndWatchers(listener);
  return listener;
}
