// Each target has a table of its listeners. The target holds it, and its slot leads to it weakly.
import { Map, WeakRef } from '../support/builtins.js';
import { findInCallbackChain, findInChain, unlink } from './chains.js';
import { formatId, idStartOf } from './ids.js';
import type { Callback, Listener, Table } from './model.js';
import { shared } from './shared.js';

/** This many listeners share one chain, which is quicker to walk than a Map is to make. */
const FEW = 8;

export const tableOf = (target: EventTarget): Table | undefined => shared().tablesByTarget.get(target);

function createTable(target: EventTarget): Table {
  const state = shared();
  // An id has room for 32 bits of slot.
  const slot = ++state.serial >>> 0;
  const table: Table = { target, slot, id: idStartOf(slot), size: 0, few: undefined, many: undefined };
  state.tablesByTarget.set(target, table);
  state.slots.set(slot, new WeakRef(table));
  return table;
}

export const tableFor = (target: EventTarget): Table => tableOf(target) ?? createTable(target);

/** Enters a listener in a table, and gives it its id. */
export function insert(table: Table, listener: Listener, serial = ++shared().serial): void {
  listener.table = table;
  listener.serial = serial;
  listener.id = formatId(table.id, listener.serial);
  if (table.size < FEW) {
    listener.next = table.few;
    table.few = listener;
  } else {
    table.many ??= new Map();
    listener.next = table.many.get(listener.callback);
    table.many.set(listener.callback, listener).set(listener.serial, listener);
  }
  table.size++;
}

export function extract(listener: Listener): void {
  const { table, callback } = listener;
  const { many } = table;
  if (many?.delete(listener.serial)) {
    const rest = unlink(many.get(callback) as Listener, listener);
    if (rest) many.set(callback, rest);
    else many.delete(callback);
  } else table.few = unlink(table.few as Listener, listener);
  table.size--;
}

export function findIn(
  table: Table,
  type: string,
  callback: Callback,
  capture: boolean,
): Listener | undefined {
  const amongFew = findInChain(table.few, type, callback, capture);
  if (amongFew || !table.many) return amongFew;
  return findInCallbackChain(table.many.get(callback), type, callback, capture);
}

export function findBySerial(table: Table, serial: number): Listener | undefined {
  for (let link = table.few; link; link = link.next) if (link.serial === serial) return link;
  return table.many?.get(serial);
}

/** Adds a table's listeners to a list, in any order. */
export function collectFrom(table: Table | undefined, listeners: Listener[]): Listener[] {
  for (let link = table?.few; link; link = link.next) listeners.push(link);
  table?.many?.forEach((listener, key) => {
    if (key === listener.serial) listeners.push(listener);
  });
  return listeners;
}
