import { Map } from '../../core/support/builtins.js';
import { lookUpFunction, type FunctionInfo, type FunctionSource } from '../events/functions.js';
import { locateStack, type Location } from '../source/index.js';
import { Promise, waitRealTime } from '../source/platform.js';

/** So many are looked up before the page gets a turn. */
const BATCH = 200;

/** The places of stacks and functions. Drawing cannot wait for a source map, so it is notified when more are known. */
export class Sites {
  readonly #stacks = new Map<string, Location>();
  readonly #functions = new Map<string, FunctionSource>();
  readonly #waiting = new Map<string, () => Promise<unknown>>();
  readonly #onLocated: () => void;

  constructor(onLocated: () => void) {
    this.#onLocated = onLocated;
  }

  /** Undefined until it has been looked up. */
  of(stack: string): Location | undefined {
    return this.#stacks.get(stack) ?? this.#ask(this.#stacks, stack, () => locateStack(stack));
  }

  /** Until it has been looked up, its name at run time stands in. */
  ofFunction(info: FunctionInfo): FunctionSource {
    const { key, name } = info;
    const source = this.#functions.get(key) ?? this.#ask(this.#functions, key, () => lookUpFunction(info));
    return source ?? { name, site: undefined };
  }

  #ask<Value>(known: Map<string, Value>, key: string, lookUp: () => Promise<Value>): undefined {
    if (this.#waiting.size === 0) void this.#locateWaiting();
    this.#waiting.set(key, async () => known.set(key, await lookUp()));
    return undefined;
  }

  async #locateWaiting(): Promise<void> {
    let batch: Promise<unknown>[] = [];
    // The drawing that asked for one is about to ask for the rest.
    await undefined;
    for (const lookUp of this.#waiting.values()) {
      if (batch.push(lookUp()) < BATCH) continue;
      await Promise.all([...batch, waitRealTime(0)]);
      batch = [];
    }
    await Promise.all(batch);
    this.#waiting.clear();
    this.#onLocated();
  }
}
