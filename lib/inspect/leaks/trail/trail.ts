// The listeners that have been added since a check began, each with its stack.
import { bare } from '../../../core/support/bare.js';
import { Set, WeakMap } from '../../../core/support/builtins.js';
import { findLive, select, watch, type Listener, type Removal } from '../../../core/watching.js';
import { describeTarget } from '../../describe.js';
import { isJQuerysOwn } from '../../jquery.js';
import { isBoundFunction, isKnownAsReacts, withoutReactsOwn } from '../../react.js';
import { deferStack } from '../../source/stack.js';
import type { Leftover } from '../report/leftover.js';
import type { Attached, Entry, Follower } from './entry.js';
import { followJQuery, handlersBehind, onceAbandoned } from './jquery-handlers.js';
import { followMediaQueries } from './media-queries.js';
import { Misses } from './misses.js';

/** A listener that is still there. It holds its target, so never keep one across an `await`. */
export interface Left extends Attached, Omit<Entry, 'find'> {
  /** The trail's `period` when it was added. */
  period: number;
}

export interface TrailOptions {
  /** Listeners on other targets are passed over, which saves their stacks. Default: all targets. */
  isWanted?: (target: EventTarget) => boolean;
  /** Whether to follow the old methods of media queries too. */
  hasMediaQueries?: boolean;
  /** Whether to count a native listener that jQuery keeps for itself after `.off`. It does so once for a target. */
  hasJQuerysOwn?: boolean;
  /** Whether to write out only the stacks that a report needs. It is quicker, but keeps objects alive meanwhile. */
  defersStacks?: boolean;
  /** Is told the target of each listener that is added. */
  onAdd?: (target: EventTarget) => void;
}

function entryFor({ id, type, capture }: Listener, origin: Entry['origin']): Entry {
  function find(): Attached | undefined {
    const listener = findLive(id);
    return listener && { target: listener.target, callback: listener.shown ?? listener.callback };
  }
  return { via: 'listener', type, capture, origin, find };
}

/** Makes a test for React's listeners. Once minified, they can be told only by the company that they keep. */
function reactTest(): (left: Left) => boolean {
  const callbacksByTarget = new WeakMap<EventTarget, Set<unknown>>();
  function reactsCallbacksOn(target: EventTarget): Set<unknown> {
    const all = select(target);
    const others = new Set(withoutReactsOwn(all));
    return new Set(all.filter((listener) => !others.has(listener)).map(({ callback }) => callback));
  }
  return ({ target, callback }) => {
    if (!callbacksByTarget.has(target)) callbacksByTarget.set(target, reactsCallbacksOn(target));
    return callbacksByTarget.get(target)?.has(callback) === true;
  };
}

export class Trail {
  /** The part of the check that is under way, as its owner counts them. */
  period = 0;
  readonly #entries: { entry: Entry; period: number }[] = [];
  readonly #misses = new Misses();
  readonly #options: TrailOptions;
  readonly #stops: (() => void)[];

  /** Starts to follow the page. Call `stop`, whatever happens. */
  constructor(given: TrailOptions) {
    const options = (this.#options = bare(given));
    const follower: Follower = {
      added: (entry, attached) => this.#note(entry, attached),
      missed: (removal) => this.#noteMiss(removal),
    };
    this.#stops = [
      watch({
        wantsStack: (target, type, callback) =>
          !options.defersStacks && (!target || this.#isOfInterest(target, type, callback)),
        added: (listener) => this.adopt(listener),
        missed: follower.missed,
      }),
      followJQuery(follower),
      ...(options.hasMediaQueries ? [followMediaQueries(follower)] : []),
    ];
  }

  #isOfInterest(target: EventTarget, type: string | undefined, callback: unknown): boolean {
    return this.#options.isWanted?.(target) !== false && !isKnownAsReacts(target, type, callback);
  }

  #note(entry: Entry, { target, callback }: Attached): void {
    this.#entries.push({ entry, period: this.period });
    this.#misses.noteAdd({ target, callback, type: entry.type, capture: entry.capture });
    this.#options.onAdd?.(target);
  }

  #originOf({ stack }: Listener | Removal): Entry['origin'] {
    return stack === undefined && this.#options.defersStacks ? deferStack() : { stack };
  }

  #noteMiss(removal: Removal): void {
    if (!this.#isOfInterest(removal.target, removal.type, removal.callback)) return;
    this.#misses.noteMiss({ ...removal, stack: this.#originOf(removal).stack });
  }

  /** Counts a listener of the registry as added now. */
  adopt(listener: Listener): void {
    const { target, type, callback } = listener;
    if (!this.#isOfInterest(target, type, callback)) return;
    // jQuery's listener stands for the handlers that are about to be put behind it, which are noted one by one.
    const isJQuerys = handlersBehind(target, type, callback)?.every(isJQuerysOwn);
    if (isJQuerys && !this.#options.hasJQuerysOwn) return;
    const entry = entryFor(listener, this.#originOf(listener));
    this.#note(isJQuerys ? onceAbandoned(entry) : entry, listener);
  }

  /**
   * How many are still there on targets of some kind. It is asked between collections, so it makes no list and no
   * closure: while V8 optimises a closure in the background, all that the closure can reach stays alive.
   */
  countOn(isOfKind: (target: EventTarget) => boolean): number {
    let count = 0;
    for (const { entry } of this.#entries) {
      const attached = entry.find();
      if (attached && isOfKind(attached.target)) count++;
    }
    return count;
  }

  /** Those that are still there and are not React's, oldest first. */
  left(): Left[] {
    const isReacts = reactTest();
    return this.#entries
      .flatMap(({ entry: { find, ...facts }, period }) => {
        const attached = find();
        return attached ? [{ ...facts, ...attached, period }] : [];
      })
      .filter((left) => !isReacts(left));
  }

  /** A listener as plain data, with the removal that has been seen to miss it. */
  describe(left: Left): Leftover {
    const {
      via,
      type,
      origin: { stack },
      target,
      callback,
    } = left;
    const miss = via === 'listener' ? this.#misses.explain(left) : undefined;
    return { via, type, stack, miss, target: describeTarget(target), isBound: isBoundFunction(callback) };
  }

  stop(): void {
    for (const stop of this.#stops.splice(0)) stop();
  }
}
