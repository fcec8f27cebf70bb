import type { ListenerInfo } from '../../core/types/listeners.js';
import { infoOf, pageState, assertPatched, selectAll } from '../../core/watching.js';

/** A point in time, to compare the listeners with later. */
export interface Snapshot {
  /** The listeners that have been added since and are still live, oldest first. */
  added(): ListenerInfo[];
}

/**
 * Marks the present, to see later which listeners have been added since. It keeps nothing alive.
 * @throws Error if the patch is not installed.
 */
export function snapshot(): Snapshot {
  assertPatched('snapshot');
  const { serial } = pageState();
  return {
    added: () =>
      selectAll()
        .filter((listener) => listener.serial > serial)
        .map(infoOf),
  };
}
