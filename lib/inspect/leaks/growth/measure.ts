// Runs a cycle again and again, and counts what it leaves. The page may be this one, or one that Playwright drives.
import { Math, Set } from '../../../core/support/builtins.js';
import { performance, waitRealTime } from '../../source/platform.js';
import type { Leftover, ReadStack } from '../report/leftover.js';
import { FIRST_RUN, WARM_UP, type Count, type Measurement } from './count.js';
import { comesFromEachRun } from './judge.js';
import type { Plan } from './plan.js';

/** A page that is being tracked, in its warm-up. */
export interface CheckedPage {
  enter(period: number, isIdle: boolean): Promise<void> | void;
  countCollectable(): Promise<number> | number;
  /** Collects garbage, and gives false if it cannot. */
  collect(): Promise<boolean>;
  /** How the user can get a collector, as a sentence. */
  howToCollect: string;
  count(kindIds?: string[]): Promise<Count> | Count;
  assertStillSees(): Promise<void> | void;
  readStack: ReadStack;
  warn(message: string): void;
}

/** For further measurements at the same moments. */
export interface Milestones {
  /** After the first count. */
  beforeRuns?(): Promise<void>;
  afterRun?(run: number): Promise<void>;
  /** After the last count. */
  afterRuns?(): Promise<void>;
}

export interface Measured extends Measurement {
  /** The count as it was when `settle` had passed, before any wait for loops. */
  atSettle: Count;
  isCollected: boolean;
}

/** One collection can free what only the next is able to take. */
const FEWEST_COLLECTIONS = 2;
const MOST_COLLECTIONS = 4;

/** What may be a loop is watched for up to this many ms more, to see whether it renews itself and whether it ends. */
const LONGEST_WATCH = 2000;
const WATCH_STEP = 50;

/** Collects until that frees no more. Gives false if some might be garbage and there is no collector. */
async function collectAll(page: CheckedPage): Promise<boolean> {
  let remaining = await page.countCollectable();
  for (let round = 1; round <= MOST_COLLECTIONS && remaining > 0; round++) {
    if (!(await page.collect())) return false;
    const previous = remaining;
    remaining = await page.countCollectable();
    if (remaining >= previous && round >= FEWEST_COLLECTIONS) break;
  }
  return true;
}

/** Apart, because an engine may keep what a function last awaited, and the cycle may give the very node it removed. */
export async function runOnce(cycle: () => unknown): Promise<void> {
  // WebKit drops the frame of a cycle that ends in a call. That of `reduce` shows that the call was not made here.
  await [cycle].reduce<unknown>((_none, run) => run(), undefined);
}

/** Waits while each run has left something that only time can decide, and counts those kinds again. */
async function watchUndecided(count: Count, runs: number, page: CheckedPage): Promise<Count> {
  const endsAt = performance.now() + LONGEST_WATCH;
  function isUndecided({ standing, endsIn = 0, quietFor = 0 }: Leftover): boolean {
    const timeLeft = endsAt - performance.now();
    // A loop that is waiting for a request when the time is up may have ended, so it has to show itself once more.
    if (standing === 'renewing') return timeLeft + quietFor > 0;
    return standing === 'ending' && timeLeft > Math.max(0, endsIn);
  }
  let { survivors } = count;
  for (;;) {
    const undecided = survivors.filter(isUndecided);
    const fromRuns = undecided.filter(({ period }) => period >= FIRST_RUN);
    if (fromRuns.length < runs || !comesFromEachRun(undecided, runs)) break;
    await waitRealTime(WATCH_STEP);
    const kindIds = [...new Set(undecided.map(({ kind }) => kind))];
    survivors = [
      ...survivors.filter(({ kind }) => !kindIds.includes(kind)),
      ...(await page.count(kindIds)).survivors,
    ];
  }
  return { ...count, survivors };
}

export async function measure(
  { cycle, runs, settle }: Plan,
  page: CheckedPage,
  milestones: Milestones = {},
): Promise<Measured> {
  async function leaveAlone(period: number): Promise<boolean> {
    await page.enter(period, true);
    await waitRealTime(settle);
    return collectAll(page);
  }

  await runOnce(cycle);
  await leaveAlone(WARM_UP);
  const before = await page.count();
  await milestones.beforeRuns?.();
  for (let period = FIRST_RUN; period <= runs; period++) {
    await page.enter(period, false);
    await runOnce(cycle);
    await milestones.afterRun?.(period);
  }
  const isCollected = await leaveAlone(runs + 1);
  const atSettle = await page.count();
  const after = await watchUndecided(atSettle, runs, page);
  await page.assertStillSees();
  await milestones.afterRuns?.();
  return { runs, before, after, atSettle, isCollected };
}
