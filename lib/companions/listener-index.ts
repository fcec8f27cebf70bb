// Finds listeners by a key without searching the whole registry. It holds only ids, so it keeps nothing alive.
import { findLive, whenCollected, type Listener } from '../inner.js';

export type ListenerIndex<Key> = Map<Key, Set<string>>;

function forget(index: ListenerIndex<unknown>, key: unknown, id: string): void {
  const ids = index.get(key);
  if (ids?.delete(id) && !ids.size) index.delete(key);
}

/** Files a listener under a key. Its id leaves when it is found dead, or else when the listener is collected. */
export function enter<Key>(index: ListenerIndex<Key>, key: Key, listener: Listener): void {
  index.set(key, (index.get(key) ?? new Set<string>()).add(listener.id));
  // Bound, since a closure might hold the listener.
  whenCollected(listener, forget.bind(undefined, index, key, listener.id));
}

/** The live listeners under a key, oldest first. Lazy, so that asking whether there is one costs little. */
export function* listenersUnder<Key>(index: ListenerIndex<Key>, key: Key): Generator<Listener, void> {
  for (const id of index.get(key) ?? []) {
    const listener = findLive(id);
    if (listener) yield listener;
    else forget(index, key, id);
  }
}
