// Checks the tests of a suite. They share one page, so those that overlap in time can only be checked together, when the
// last has finished. A subtest is checked by itself, and what it makes is not its parent's.
import { Map, Set } from '../../../core/support/builtins.js';
import { knowsOwnFiles } from '../../source/frames.js';
import { waitRealTime } from '../../source/platform.js';
import { timer } from '../kinds/timer.js';
import { LeftBehind } from '../left-behind.js';
import type { KindName, Report } from '../report/finding.js';
import { withoutIgnored, type Ignore } from '../report/ignore.js';
import { prepareForSeries } from '../tracker.js';
import { expectAllowLeaksInTests, onAllowLeaks } from './allow-leaks.js';
import { followTimers, forgetFiringTimer, isOthersTimerFiring } from './older-timers.js';
import { oneTimeFilter } from './one-time.js';
import type { Outlet } from './outlet.js';
import type { RunningTest, Test, TestChecks } from './runners/runner.js';

/** The tests that are checked together. */
interface Batch {
  left: LeftBehind;
  /** What its subtests had made by the time that another test began beside them. */
  absorbed: LeftBehind[];
  running: Set<Test>;
  /** How many there have been. */
  size: number;
  ignores: Ignore[];
  /** Lets the batch of its parent go on. */
  resumeParent: (() => void) | undefined;
}

export class SuiteCheck implements TestChecks {
  readonly #kinds: KindName[];
  readonly #ignore: Ignore;
  readonly #outlet: Outlet;
  readonly #withoutSetUp = oneTimeFilter();
  /** Each but the last has one test, the parent of those in the next. */
  readonly #nested: Batch[] = [];
  /** Those whose tests have ended, and whose check is waiting for late clean-ups, until the next test begins. */
  readonly #concluding = new Set<Batch>();
  readonly #batchOf = new Map<Test, Batch>();
  readonly #pauses = new Set<object>();
  #stopAllowing: (() => void) | undefined;

  constructor(kinds: KindName[], ignore: Ignore | undefined, outlet: Outlet) {
    this.#kinds = kinds;
    this.#ignore = ignore ?? [];
    this.#outlet = outlet;
    prepareForSeries(kinds);
    expectAllowLeaksInTests();
    if (kinds.includes(timer.askedAs)) followTimers(() => this.#current());
  }

  begin(test: Test): RunningTest {
    for (const other of [...this.#batchOf.keys()].reverse())
      if (other.identity === test.identity || other.isOver()) this.#drop(other);
    for (const { left } of this.#concluding) left.pause();
    this.#concluding.clear();
    forgetFiringTimer();
    const batch = this.#batchFor(test);
    batch.size++;
    this.#join(test, batch);
    this.#outlet.began(test);
    return { end: () => this.#end(test), drop: () => this.#drop(test) };
  }

  pause(): () => void {
    const resumes = this.#nested.map(({ left }) => left.pause());
    // So that the timers which are set now are no test's either.
    const outside = {};
    this.#pauses.add(outside);
    return () => {
      this.#pauses.delete(outside);
      for (const resume of resumes) resume();
    };
  }

  warn(message: string): void {
    this.#outlet.warn(message);
  }

  #current(): Batch | undefined {
    return this.#pauses.size > 0 ? undefined : ([...this.#concluding].at(-1) ?? this.#nested.at(-1));
  }

  #join(test: Test, batch: Batch): void {
    batch.running.add(test);
    this.#batchOf.set(test, batch);
  }

  #batchFor(test: Test): Batch {
    const isAround = ({ running }: Batch): boolean =>
      running.size === 1 && [...running].every((other) => test.isSubtestOf?.(other));
    const depth = this.#nested.findIndex((batch) => !isAround(batch));
    const overlapping = this.#nested[depth];
    if (!overlapping) return this.#open();
    // From here on, what is made may be this test's as well as a subtest's.
    for (const inner of this.#nested.splice(depth + 1)) {
      for (const other of inner.running) this.#join(other, overlapping);
      overlapping.size += inner.size;
      overlapping.ignores.push(...inner.ignores);
      inner.resumeParent?.();
      overlapping.absorbed.push(inner.left, ...inner.absorbed);
      inner.left.pause();
    }
    return overlapping;
  }

  #open(): Batch {
    const parent = this.#nested.at(-1);
    const left: LeftBehind = new LeftBehind({
      feature: 'failOnLeaks',
      kinds: this.#kinds,
      defersStacks: knowsOwnFiles(),
      kindOfOthers: () => (isOthersTimerFiring(batch) ? timer.id : undefined),
    });
    const batch: Batch = {
      ...{ left, absorbed: [], running: new Set(), size: 0 },
      ignores: [...(parent?.ignores ?? [this.#ignore])],
      resumeParent: parent?.left.pause(),
    };
    this.#nested.push(batch);
    this.#stopAllowing ??= onAllowLeaks((ignore) => this.#nested.at(-1)?.ignores.push(ignore));
    return batch;
  }

  /** Gives its batch, unless it has left already. */
  #leave(test: Test): Batch | undefined {
    const batch = this.#batchOf.get(test);
    this.#batchOf.delete(test);
    batch?.running.delete(test);
    if (batch?.running.size === 0) this.#nested.splice(this.#nested.indexOf(batch), 1);
    if (this.#nested.length > 0) return batch;
    this.#stopAllowing?.();
    this.#stopAllowing = undefined;
    return batch;
  }

  #close(batch: Batch): void {
    this.#concluding.delete(batch);
    for (const left of [batch.left, ...batch.absorbed]) left.stop();
    batch.resumeParent?.();
  }

  #drop(test: Test): void {
    const batch = this.#leave(test);
    if (batch?.running.size === 0) this.#close(batch);
    if (batch) this.#outlet.dropped(test);
  }

  async #end(test: Test): Promise<void> {
    const batch = this.#leave(test);
    if (!batch) return;
    const reports = batch.running.size === 0 ? await this.#conclude(batch) : [];
    await this.#outlet.checked(test, { reports, alongside: batch.size - 1 });
  }

  async #conclude(batch: Batch): Promise<Report[]> {
    this.#concluding.add(batch);
    try {
      const reports: Report[] = [];
      for (const left of [batch.left, ...batch.absorbed]) {
        // A framework may have put its clean-up off until the next task.
        const isClean = left.now().length === 0;
        if (!isClean) await waitRealTime(0);
        const traced = await left.afterShortTimers(isClean ? [] : left.now());
        reports.push(...(await left.reportsOn(this.#withoutSetUp(traced))));
      }
      return batch.ignores.reduce(withoutIgnored, reports);
    } finally {
      this.#close(batch);
    }
  }
}
