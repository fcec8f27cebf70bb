import { pageWide } from '../core/adding.js';
import { WeakSet } from '../core/support/builtins.js';

/** The state that `recordKeys` shares with the layers of shortcuts. */
interface Recordings {
  /** How many are waiting for a press. */
  count: number;
  /** The presses that they have taken, which may still be on their way to a layer. */
  taken: WeakSet<Event>;
}

export const recordings = (): Recordings =>
  pageWide('keyRecordings', () => ({ count: 0, taken: new WeakSet() }));
