import { Map, Set } from '../../core/support/builtins.js';
import { locateStack, type Location } from '../source/index.js';
import { Promise, waitRealTime } from '../source/platform.js';

/** So many stacks are looked up before the page gets a turn. */
const BATCH = 200;

/** The places that stacks point to. Drawing cannot wait for a source map, so it is notified when more are known. */
export class Sites {
  readonly #known = new Map<string, Location>();
  readonly #waiting = new Set<string>();
  readonly #onLocated: () => void;

  constructor(onLocated: () => void) {
    this.#onLocated = onLocated;
  }

  /** Undefined until it has been looked up. */
  of(stack: string): Location | undefined {
    const location = this.#known.get(stack);
    if (location) return location;
    const isIdle = this.#waiting.size === 0;
    this.#waiting.add(stack);
    if (isIdle) void this.#locateWaiting();
    return undefined;
  }

  async #locateWaiting(): Promise<void> {
    let batch: Promise<unknown>[] = [];
    // The drawing that asked for one stack is about to ask for the rest.
    await undefined;
    for (const stack of this.#waiting) {
      batch.push(locateStack(stack).then((location) => this.#known.set(stack, location)));
      if (batch.length < BATCH) continue;
      await Promise.all([...batch, waitRealTime(0)]);
      batch = [];
    }
    await Promise.all(batch);
    this.#waiting.clear();
    this.#onLocated();
  }
}
