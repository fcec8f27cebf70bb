// Follows the resources of one window through a check. Only plain data comes out of it, but for `found`.
import { Error, Map } from '../../core/support/builtins.js';
import { assertPatched } from '../../core/watching.js';
import { groupBy } from '../group-by.js';
import { FIRST_RUN, WARM_UP, type Count } from './growth/count.js';
import { kindsNamed } from './kinds/index.js';
import type { Check, Creation, Found, Kind, Origin, Watch } from './kinds/kind.js';
import { newNumber } from './kinds/support/identity.js';
import { findRestored, pinningWrappers } from './kinds/support/intercept.js';
import type { KindName } from './report/finding.js';
import type { Leftover } from './report/leftover.js';

export interface TrackerOptions {
  /** The function that the user has called, for errors. */
  feature: string;
  kinds: KindName[];
  repeats: boolean;
  defersStacks?: boolean;
  /** Is called for each resource as it is made. */
  onCreate?(creation: Creation): void;
}

export type FoundOfKind = [kind: Kind, found: Found];

export function toLeftover([kind, found]: FoundOfKind): Leftover {
  const { type, target, standing, signature, hostKey, callbackKey, attempts, isHeldByOthers } = found;
  const { endsIn, quietFor, lastsFor, doubt, traits } = found;
  const { id, period, origin } = found.creation;
  return {
    ...{ id, period, kind: kind.id, stack: origin.stack, isStackExact: origin.isExact === true },
    ...{ type, target, standing, hostKey, callbackKey, attempts, isHeldByOthers },
    ...{ endsIn, quietFor, lastsFor, doubt, traits },
    signature: signature && `${kind.id} ${signature}`,
  };
}

export class Tracker {
  #period = WARM_UP;
  #isIdle = false;
  readonly #options: TrackerOptions;
  readonly #watches = new Map<Kind, Watch>();
  /** By kind and signature. */
  readonly #olderReleased = new Map<string, number>();

  /** Starts to follow the page. Call `stop`, whatever happens. */
  constructor(options: TrackerOptions) {
    assertPatched(options.feature);
    this.#options = options;
    try {
      for (const kind of kindsNamed(options.kinds)) this.#watches.set(kind, kind.watch(this.#checkFor(kind)));
    } catch (error) {
      this.stop();
      throw error;
    }
  }

  #checkFor(kind: Kind): Check {
    const { repeats, defersStacks = false, onCreate } = this.#options;
    const [period, isIdle] = [(): number => this.#period, (): boolean => this.#isIdle];
    // A stack that is not written out holds the objects of its frames, which only a check without collections can afford.
    const keep = (origin: Origin): Origin =>
      repeats ? { stack: origin.stack, isExact: origin.isExact } : origin;
    return {
      repeats,
      defersStacks,
      keep,
      get period() {
        return period();
      },
      get isIdle() {
        return isIdle();
      },
      create(origin) {
        const creation = { id: newNumber(), period: period(), origin: keep(origin) };
        onCreate?.(creation);
        return creation;
      },
      releaseOlder: (signature) => {
        const key = `${kind.id} ${signature}`;
        this.#olderReleased.set(key, (this.#olderReleased.get(key) ?? 0) + 1);
      },
    };
  }

  /** @param isIdle whether the page is left alone from now on. */
  enter(period: number, isIdle = false): void {
    if (period === FIRST_RUN && !isIdle) for (const watch of this.#watches.values()) watch.prepareForRuns?.();
    this.#period = period;
    this.#isIdle = isIdle;
  }

  /** For a frame that has come during the check: counts all that it has as made in that period. */
  adoptAll(period: number): void {
    this.#period = period;
    for (const watch of this.#watches.values()) watch.adoptAll?.();
  }

  /** How many resources a garbage collection might take. */
  countCollectable(): number {
    let count = 0;
    for (const watch of this.#watches.values()) count += watch.countCollectable?.() ?? 0;
    return count;
  }

  /** What is still there, oldest first. It holds objects of the page, so never keep it across an `await`. */
  found(kindIds?: string[]): FoundOfKind[] {
    return [...this.#watches]
      .filter(([kind]) => !kindIds || kindIds.includes(kind.id))
      .flatMap(([kind, watch]) => watch.left().map((found): FoundOfKind => [kind, found]))
      .sort(([, a], [, b]) => a.creation.id - b.creation.id);
  }

  /** @param kindIds the kinds to count. Default: all of the check. */
  count(kindIds?: string[]): Count {
    const found = this.found(kindIds);
    const alike = groupBy(found, ([kind]) => kind).flatMap((same) =>
      this.#countAlike(
        same[0][0],
        same.map(([, one]) => one),
      ),
    );
    return { survivors: found.map(toLeftover), alike };
  }

  #countAlike(kind: Kind, found: Found[]): Count['alike'] {
    const keyOf = (signature: string | undefined): string => `${kind.id} ${signature}`;
    const own = this.#watches.get(kind)?.countAlike?.(found);
    if (own) return own.map(([signature, count]) => [keyOf(signature), count]);
    return groupBy(found, ({ signature }) => keyOf(signature)).map((same) => {
      const key = keyOf(same[0].signature);
      return [key, same.length - (this.#olderReleased.get(key) ?? 0)];
    });
  }

  /** A check that has gone blind midway would pass in silence. */
  assertStillSees(): void {
    const { feature, repeats } = this.#options;
    const lost = `Eventador: the patch was lost during ${feature}, which cannot know what was left`;
    try {
      assertPatched(feature);
    } catch (error) {
      const message = `${lost}. Something has put an older addEventListener back, or has called uninstall().`;
      throw new Error(message, { cause: error });
    }
    // A test's spies and fake clocks come and go, and may take a wrapper with them. The next test has a new one.
    const restored = repeats && findRestored();
    if (restored) throw new Error(`${lost}. Something has put an older ${restored} back.`);
  }

  stop(): void {
    for (const watch of this.#watches.values()) watch.stop();
    this.#watches.clear();
  }
}

/** For a series of checks: wraps what these kinds need now, and for good. */
export function prepareForSeries(kinds: KindName[]): void {
  const all = kindsNamed(kinds);
  // Each watch is stopped as soon as it has begun, and so notes nothing.
  const check = { repeats: false, defersStacks: false, period: 0, isIdle: false } as Check;
  for (const kind of all) kind.prepareForSeries?.();
  pinningWrappers(() => all.forEach((kind) => kind.watch(check).stop()));
}
