import {
  addFor,
  callBack,
  end,
  findLive,
  optionSetOf,
  readStrictly,
  unlistenFor,
  whenEnded,
  type Callback,
  type Listener,
  type Unlisten,
} from '../core/adding.js';
import { Math } from '../core/support/builtins.js';
import { CALLBACK, check, toNumber } from '../core/support/check.js';
import { group } from '../options/group.js';
import { max } from '../options/max.js';
import { when } from '../options/when.js';
import { CHECKED_BY_CORE } from './read-fields.js';
import type { InteractionOptions } from './types.js';

const OPTION_SET = /* @__PURE__ */ optionSetOf([group, when, max]);

export const INTERACTION_OPTIONS = {
  signal: CHECKED_BY_CORE,
  once: CHECKED_BY_CORE,
  max: CHECKED_BY_CORE,
  when: CHECKED_BY_CORE,
  group: CHECKED_BY_CORE,
};

function callLimit({ once, max }: InteractionOptions<never>): number {
  const given = max === undefined || max === false ? Infinity : toNumber(max);
  return Math.min(given, once ? 1 : Infinity);
}

/** Several listeners that serve one callback. They are listed under its name, and end together. */
export class Interaction<E extends Event> {
  readonly listeners: Listener[] = [];
  readonly #callback: Callback;
  readonly #options: InteractionOptions<E>;
  readonly #stack: string | undefined;
  #callsLeft: number;
  #hasEnded = false;

  constructor(callback: unknown, options: InteractionOptions<E>, stack: string | undefined) {
    check('callback', callback, CALLBACK);
    const { signal, once, max, when, group } = options;
    readStrictly({ signal, once, max, when, group }, OPTION_SET);
    this.#callback = callback as Callback;
    this.#options = options;
    this.#stack = stack;
    this.#callsLeft = callLimit(options);
  }

  /** Adds nothing where the options allow no call. */
  listen<Received extends Event>(
    target: EventTarget,
    type: string,
    handler: (event: Received) => void,
    { capture }: { capture: boolean },
  ): void {
    if (this.#callsLeft === 0) return;
    const { signal, group } = this.#options;
    const listener = addFor({
      target,
      type,
      callback: (event) => handler(event as Received),
      options: { capture, signal, group },
      optionSet: OPTION_SET,
      shown: this.#callback,
      stack: this.#stack,
    });
    if (!listener) return;
    this.listeners.push(listener);
    whenEnded(listener, () => this.#end());
  }

  /** Whether the `when` option lets this event count. */
  accepts(event: E): boolean {
    const { when } = this.#options;
    return when === undefined || !!when?.(event);
  }

  /** Neither ended nor paused. A call that comes from a timer has passed no listener that would know. */
  get isActive(): boolean {
    return this.listeners.every(({ id, paused }) => findLive(id) && !paused);
  }

  /** Counts first, so that neither a throw nor a nested event can beat the limit. */
  call(self: EventTarget, event: E): void {
    if (--this.#callsLeft === 0) this.#end();
    callBack(this.#callback, self, [event]);
  }

  /** Calls `cleanup` when it ends, or at once if it has added no listener. */
  whenEnded(cleanup: () => void): void {
    const [first] = this.listeners;
    if (first) whenEnded(first, cleanup);
    else cleanup();
  }

  unlisten(): Unlisten {
    return unlistenFor(this.listeners.map(({ id }) => id));
  }

  #end(): void {
    // Each listener's end leads here again.
    if (this.#hasEnded) return;
    this.#hasEnded = true;
    for (const listener of this.listeners) end(listener);
  }
}
