// What one run of a function or of a test has left in the page.
import { Map, Set } from '../../core/support/builtins.js';
import type { Group } from '../group-by.js';
import { scriptFrames, sourceFrames } from '../source/frames.js';
import { waitRealTime } from '../source/platform.js';
import type { Creation, Found } from './kinds/kind.js';
import type { Report } from './report/finding.js';
import type { Leftover, Traced } from './report/leftover.js';
import { reportsOn, type Rules } from './report/reports.js';
import { isExcused, trace, withFrames } from './report/trace.js';
import { Components } from './tests/mounted/index.js';
import { toLeftover, Tracker, type TrackerOptions } from './tracker.js';

/** A clean-up may take a frame or two, or a timeout of up to this many ms. */
const SHORT_WAIT = 20;
const MOST_SHORT_WAITS = 4;

const EACH_ONE_LEAKS: Rules<Traced> = {
  isInTest: true,
  leaks: () => true,
  perRun: (some) => some.length,
  shown: (some) => some as Group<Traced>,
};

interface Options extends Pick<TrackerOptions, 'feature' | 'kinds' | 'defersStacks'> {
  /** The kind whose resources belong to something else if they are made just now. */
  kindOfOthers?(): string | undefined;
}

export class LeftBehind {
  readonly #tracker: Tracker;
  readonly #components: Components;
  readonly #pauses = new Set<object>();
  /** By id: those from a pause, and those that belong to something else if they are of a certain kind. */
  readonly #ofOthers = new Map<number, true | string>();

  /** Starts to follow the page. Call `stop`, whatever happens. */
  constructor({ kindOfOthers, ...options }: Options) {
    const onCreate = ({ id }: Creation): void => {
      const others = this.#pauses.size > 0 || kindOfOthers?.();
      if (others) this.#ofOthers.set(id, others);
      if (others !== true) this.#components.noteCreation(id);
    };
    this.#tracker = new Tracker({ ...options, repeats: false, onCreate });
    this.#components = new Components();
  }

  /** Leaves out what is made until the returned function is called. */
  pause(): () => void {
    const pause = {};
    this.#pauses.add(pause);
    return () => void this.#pauses.delete(pause);
  }

  /** Most of what tools make for themselves shows without a source map, and is left out here. */
  now(): Leftover[] {
    return this.#tracker
      .found()
      .filter(([kind, { creation }]) => ![true, kind.id].includes(this.#ofOthers.get(creation.id) ?? false))
      .map(toLeftover)
      .filter((left) => !isExcused(withFrames(left, scriptFrames(left.stack ?? '')), false));
  }

  /** What is left once the timers that are just about to fire have done so. */
  async afterShortTimers(left = this.now()): Promise<Traced[]> {
    for (let waits = 0; waits < MOST_SHORT_WAITS; waits++) {
      if (!left.some(({ endsIn = Infinity }) => endsIn <= SHORT_WAIT)) break;
      await waitRealTime(SHORT_WAIT);
      left = this.now();
    }
    this.#tracker.assertStillSees();
    return trace(left, sourceFrames, false);
  }

  /** One report for each site and type, and one more where some come from a component that is still mounted. */
  async reportsOn(left: Traced[]): Promise<Report[]> {
    if (left.length === 0) return [];
    const found = new Map<number, Found>(this.#tracker.found().map(([, one]) => [one.creation.id, one]));
    for (const { id } of left) found.get(id)?.onReported?.();
    return this.#components.reportsOn(
      left,
      ({ id }) => found.get(id)?.holds?.[0],
      (some) => reportsOn(some, EACH_ONE_LEAKS, sourceFrames),
    );
  }

  stop(): void {
    this.#tracker.stop();
    this.#components.stop();
  }
}
