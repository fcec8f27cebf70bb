import { isString } from '../support/values.js';
import { ifLive } from './end.js';
import { serialOf, slotOf } from './ids.js';
import type { Callback, Listener, Table } from './model.js';
import { shared } from './shared.js';
import { collectFrom, findBySerial, findIn, tableOf } from './tables.js';

/** A slot's table, unless that has been collected, or belongs to a page that its window no longer shows. */
function tableIn(reference: WeakRef<Table> | undefined): Table | undefined {
  const table = reference?.deref();
  return table && tableOf(table.target) === table ? table : undefined;
}

/** The live listener that has this id. Anything else gives undefined. */
export function findLive(id: unknown): Listener | undefined {
  if (!isString(id)) return undefined;
  const table = tableIn(shared().slots.get(slotOf(id)));
  const listener = table && findBySerial(table, serialOf(id));
  return listener?.id === id ? ifLive(listener) : undefined;
}

export function findByCallback(
  target: EventTarget,
  type: string,
  callback: Callback,
  capture: boolean,
): Listener | undefined {
  const table = tableOf(target);
  return table && ifLive(findIn(table, type, callback, capture));
}

export const listenersOn = (target: EventTarget): Listener[] => collectFrom(tableOf(target), []);

/** Every listener on the page, in any order. */
export function allListeners(): Listener[] {
  const listeners: Listener[] = [];
  shared().slots.forEach((reference) => collectFrom(tableIn(reference), listeners));
  return listeners;
}
