// Adds a listener that needs no wrapper: the browser calls the callback itself.
import { forBrowser } from '../native/native-options.js';
import { isWrapped } from '../registry/end.js';
import type { Callback, Listener, Settings, Table } from '../registry/model.js';
import { shared } from '../registry/shared.js';
import { insert } from '../registry/tables.js';
import { callBack } from './call-back.js';
import { routeWithOnceNotifier } from './once-notifier.js';
import { watchSignal } from './signal.js';

export function attach({ route, target, type, handler, browserOptions }: Listener): void {
  route.add(target, type, handler, browserOptions);
}

/** The last steps of every add. */
export function finishAdding(listener: Listener): void {
  const { scopes, watchers } = shared();
  watchSignal(listener);
  for (const ids of scopes) ids.push(listener.id);
  for (const watcher of watchers) watcher.added(listener);
}

const forwarderTo = (callback: Callback): EventListener =>
  function (this: unknown, event) {
    return callBack(callback, this, [event]);
  };

export function addPlain(listener: Listener, table: Table): void {
  const { callback, native } = listener;
  // On abort, Chromium removes whichever listener then has the callback that the signal once went with.
  if (shared().outlived?.has(callback)) listener.handler = forwarderTo(callback);
  if (native.once) listener.route = routeWithOnceNotifier(listener);
  // The browser goes first: whatever it refuses with an exception is never entered.
  attach(listener);
  insert(table, listener);
  finishAdding(listener);
}

/**
 * The browser ignores a listener that is added again. But the first may have been removed without notice, as by
 * `document.open()`. So a repeat still goes to the browser. With null for the handler, that only checks the call.
 */
export function offerAgain(existing: Listener, repeat: Settings): void {
  const { route, target, type, handler, browserOptions } = existing;
  const mustStayOff = existing.paused === true || existing.dismissStandby !== undefined;
  const ofWrapper = isWrapped(existing) ? { once: false } : {};
  const options = forBrowser({ ...repeat.native, capture: browserOptions?.capture, ...ofWrapper });
  route.add(target, type, mustStayOff ? null : handler, options);
}
