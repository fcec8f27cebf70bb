// Each target has a table of its listeners, reached through a WeakMap from the target or a WeakRef from its slot.
import { formatId, idStartOf, serialOf, slotOf } from './ids.js';
import type { Callback, Listener, Table } from './model.js';
import { shared } from './shared.js';

export const tableOf = (target: EventTarget): Table | undefined => shared().tables.get(target);

function createTable(target: EventTarget): Table {
  const state = shared();
  const slot = ++state.serial >>> 0;
  const table: Table = { target, slot, id: idStartOf(slot), listeners: new Map(), pending: false };
  state.tables.set(target, table);
  state.slots.set(slot, new WeakRef(table));
  state.finalizer.register(table, slot);
  return table;
}

/** Enters a listener in its target's table, and gives it its id. */
export function insert(listener: Listener): void {
  const { target, callback } = listener;
  const { id, listeners } = (listener.table = tableOf(target) ?? createTable(target));
  listener.id = formatId(id, (listener.serial = ++shared().serial));
  listener.next = listeners.get(callback);
  listeners.set(callback, listener).set(listener.serial, listener);
}

export function extract(listener: Listener): void {
  const { table, callback, next } = listener;
  const { listeners } = table;
  let before = listeners.get(callback) as Listener;
  if (before !== listener) {
    while (before.next !== listener) before = before.next as Listener;
    before.next = next;
  } else if (next) listeners.set(callback, next);
  else listeners.delete(callback);
  listeners.delete(listener.serial);
  if (listeners.size || table.pending) return;
  // An emptied target usually gets another listener or is dropped, so its table stays until the next collection.
  table.pending = true;
  shared().finalizer.register({}, table.slot);
}

/** The listener with this identity, which is the DOM's: https://dom.spec.whatwg.org/#add-an-event-listener */
export function find(
  target: EventTarget,
  type: string,
  callback: Callback,
  capture: boolean,
): Listener | undefined {
  let found = tableOf(target)?.listeners.get(callback);
  while (found && (found.type !== type || found.capture !== capture)) found = found.next;
  return found;
}

export function findById(id: string): Listener | undefined {
  const found = shared().slots.get(slotOf(id))?.deref()?.listeners.get(serialOf(id));
  return found?.id === id ? found : undefined;
}

/** The listeners of one target, or of all. Each may come twice, and in any order. */
export const listenersOf = (target: EventTarget | undefined): Listener[] =>
  (target ? [tableOf(target)] : [...shared().slots.values()].map((slot) => slot.deref())).flatMap((table) => [
    ...(table?.listeners.values() ?? []),
  ]);
