// Most calls have no options, on a page where nothing watches. They skip every step that would do nothing for them.
import type { Callback, Listener, Route, Settings } from '../registry/model.js';
import { shared } from '../registry/shared.js';
import { findIn, insert, tableFor } from '../registry/tables.js';
import { attach } from './add-plain.js';
import { BUBBLE } from './read-native.js';
import { ListenerRecord } from './record.js';

/** Gives undefined, and has added nothing, where the call needs any other step. */
export function addByShortPath(
  target: EventTarget,
  type: string,
  callback: Callback,
  settings: Settings,
  route: Route,
): Listener | undefined {
  const { trace, rules, scopes, watchers, outlived } = shared();
  const isWatched = trace || rules.length + scopes.length + watchers.length > 0;
  if (settings !== BUBBLE || isWatched || outlived?.has(callback)) return undefined;
  const table = tableFor(target);
  if (findIn(table, type, callback, false)) return undefined;
  const listener = new ListenerRecord(target, type, callback, settings, undefined, route);
  attach(listener);
  insert(table, listener);
  return listener;
}
