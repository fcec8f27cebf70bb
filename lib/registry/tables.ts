// Each target has a table of its listeners, reached through a WeakMap from the target or a WeakRef from its slot.
import { formatId, idStartOf, serialOf, slotOf } from './ids.js';
import type { Callback, Listener, Table } from './model.js';
import { shared } from './shared.js';

/** This many listeners share one chain, which is quicker to walk than a Map is to make. */
const FEW = 8;

export const tableOf = (target: EventTarget): Table | undefined => shared().tables.get(target);

function createTable(target: EventTarget): Table {
  const state = shared();
  const slot = ++state.serial >>> 0;
  const id = idStartOf(slot);
  const table: Table = { target, slot, id, size: 0, few: undefined, many: undefined, emptied: false };
  state.tables.set(target, table);
  state.slots.set(slot, new WeakRef(table));
  state.finalizer.register(table, slot);
  return table;
}

/** Enters a listener in its target's table, and gives it its id. */
export function insert(listener: Listener): void {
  const { target, callback } = listener;
  const table = (listener.table ??= tableOf(target) ?? createTable(target));
  listener.id = formatId(table.id, (listener.serial = ++shared().serial));
  if (table.size++ < FEW) {
    listener.next = table.few;
    table.few = listener;
  } else {
    listener.next = (table.many ??= new Map()).get(callback);
    table.many.set(callback, listener).set(listener.serial, listener);
  }
}

/** Takes a listener out of its chain, and gives the chain's new start. */
function unlink(start: Listener | undefined, listener: Listener): Listener | undefined {
  if (start === listener) return listener.next;
  let before = start as Listener;
  while (before.next !== listener) before = before.next as Listener;
  before.next = listener.next;
  return start;
}

export function extract(listener: Listener): void {
  const { table, callback } = listener;
  const { many } = table;
  if (many?.delete(listener.serial)) {
    const rest = unlink(many.get(callback), listener);
    if (rest) many.set(callback, rest);
    else many.delete(callback);
  } else table.few = unlink(table.few, listener);
  if (--table.size || table.emptied) return;
  // An emptied target usually gets another listener or is dropped, so its table stays until the next collection.
  table.emptied = true;
  const { emptied, finalizer } = shared();
  if (emptied.push(table.slot) === 1) finalizer.register({}, emptied);
}

function findIn(link: Listener | undefined, type: string, callback: Callback, capture: boolean): typeof link {
  while (link && (link.callback !== callback || link.type !== type || link.capture !== capture))
    link = link.next;
  return link;
}

/** The listener with this identity, which is the DOM's: https://dom.spec.whatwg.org/#add-an-event-listener */
export const find = (
  table: Table | undefined,
  type: string,
  callback: Callback,
  capture: boolean,
): Listener | undefined =>
  findIn(table?.few, type, callback, capture) ?? findIn(table?.many?.get(callback), type, callback, capture);

export function findById(id: string): Listener | undefined {
  const table = shared().slots.get(slotOf(id))?.deref();
  const serial = serialOf(id);
  let link = table?.many?.get(serial) ?? table?.few;
  while (link && link.serial !== serial) link = link.next;
  return link?.id === id ? link : undefined;
}

/** The listeners of one target, or of all. They come in any order. */
export function listenersOf(target?: EventTarget): Listener[] {
  const listeners: Listener[] = [];
  function collect(table: Table | undefined): void {
    for (let link = table?.few; link; link = link.next) listeners.push(link);
    table?.many?.forEach((listener, key) => key === listener.serial && listeners.push(listener));
  }
  if (target) collect(tableOf(target));
  else shared().slots.forEach((slot) => collect(slot.deref()));
  return listeners;
}
