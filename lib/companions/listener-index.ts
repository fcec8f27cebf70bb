// Finds listeners by a key without searching the whole registry. It holds only ids, so it keeps nothing alive.
import { findLive, whenCollected, type Listener } from '../core/adding.js';
import { Set } from '../core/support/builtins.js';
import { withArguments } from '../core/support/values.js';

export type ListenerIndex<Key> = Map<Key, Set<string>>;

function forget(index: ListenerIndex<unknown>, key: unknown, id: string): void {
  const ids = index.get(key);
  ids?.delete(id);
  if (ids?.size === 0) index.delete(key);
}

/** Files a listener under a key. Its id leaves when it is found dead, or else when the listener is collected. */
export function fileUnder<Key>(index: ListenerIndex<Key>, key: Key, listener: Listener): void {
  const ids = index.get(key) ?? new Set<string>();
  ids.add(listener.id);
  index.set(key, ids);
  // A closure might hold the listener.
  whenCollected(listener, withArguments(forget, index, key, listener.id));
}

/** The live listeners under a key, oldest first. Lazy, so that asking whether there is one costs little. */
export function* listenersUnder<Key>(index: ListenerIndex<Key>, key: Key): Generator<Listener, void> {
  for (const id of index.get(key) ?? []) {
    const listener = findLive(id);
    if (listener) yield listener;
    else forget(index, key, id);
  }
}

export const hasListenerUnder = <Key>(index: ListenerIndex<Key>, key: Key): boolean =>
  listenersUnder(index, key).next().done !== true;
