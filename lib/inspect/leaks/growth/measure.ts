// Runs a cycle again and again, and counts what it leaves. The page may be this one, or one that Playwright drives.
import { bare } from '../../../core/support/bare.js';
import { check, checkFields, FUNCTION, TIME, toNumber, type Accepted } from '../../../core/support/check.js';
import { optional } from '../../optional.js';
import { waitRealTime } from '../../source/platform.js';
import type { Report } from '../report/finding.js';
import { IGNORE, isIgnored, type Ignore } from '../report/ignore.js';
import type { ReadStack } from '../report/leftover.js';
import { FIRST_RUN, type Count } from './count.js';
import { hasUnprovenGrowth, judge, type Measurement } from './judge.js';

/** The options of `findGrowth` and `expectNoGrowth`. */
export interface GrowthOptions {
  /** How often to run the cycle after the warm-up. Default: 5. */
  runs?: number;
  /** How many real ms to wait after the warm-up and before the last count, for late adds and clean-ups. Default: 200. */
  settle?: number;
  /** The findings to leave out. */
  ignore?: Ignore;
}

export type Plan = Required<GrowthOptions> & { cycle: () => unknown };

/** A page under watch, in its warm-up. */
export interface Subject {
  enter(period: number): Promise<void> | void;
  countCollectable(): Promise<number> | number;
  /** Collects garbage, and tells whether it could. */
  collect(): Promise<boolean>;
  /** Is told when something grew that could not be judged without a collection. */
  regretCollection(): void;
  count(): Promise<Count> | Count;
  readStack: ReadStack;
  stop(): Promise<void> | void;
}

const RUNS: Accepted = {
  test: (value) => toNumber(value) >= 1 && toNumber(value) % 1 === 0,
  words: 'a whole number from 1',
};

/** One collection can free what only the next is able to take. */
const FEWEST_COLLECTIONS = 2;
const MOST_COLLECTIONS = 4;

export function planFor(cycle: () => unknown, options: GrowthOptions = {}): Plan {
  check('cycle', cycle, FUNCTION);
  checkFields('options', options, { runs: optional(RUNS), settle: optional(TIME), ignore: optional(IGNORE) });
  const { runs = 5, settle = 200, ignore = [] } = bare(options);
  return { cycle, runs: toNumber(runs), settle: toNumber(settle), ignore };
}

/** Collects until that frees no more listeners. Gives false if some might be garbage and there is no collector. */
async function collectAll(subject: Subject): Promise<boolean> {
  let remaining = await subject.countCollectable();
  for (let round = 1; round <= MOST_COLLECTIONS && remaining > 0; round++) {
    if (!(await subject.collect())) return false;
    const previous = remaining;
    remaining = await subject.countCollectable();
    if (remaining >= previous && round >= FEWEST_COLLECTIONS) break;
  }
  return true;
}

const provenOnly = ({ survivors, alike }: Count): Count => ({
  survivors: survivors.filter(({ standing }) => standing !== 'unproven'),
  alike,
});

async function measure({ cycle, runs, settle }: Plan, subject: Subject): Promise<Measurement> {
  await run(cycle);
  await waitRealTime(settle);
  await collectAll(subject);
  const before = await subject.count();
  for (let period = FIRST_RUN; period <= runs; period++) {
    await subject.enter(period);
    await run(cycle);
  }
  await subject.enter(runs + 1);
  await waitRealTime(settle);
  const isCollected = await collectAll(subject);
  const measurement = { runs, before, after: await subject.count() };
  if (isCollected) return measurement;
  if (hasUnprovenGrowth(measurement)) subject.regretCollection();
  return { runs, before, after: provenOnly(measurement.after) };
}

/** Apart, because an engine may keep what a function last awaited, and the cycle may give the very node it removed. */
async function run(cycle: () => unknown): Promise<void> {
  await cycle();
}

/** Carries a plan out, and stops watching the subject whatever happens. */
export async function reportGrowth(plan: Plan, subject: Subject): Promise<Report[]> {
  let measurement: Measurement;
  try {
    measurement = await measure(plan, subject);
  } finally {
    await subject.stop();
  }
  const reports = await judge(measurement, subject.readStack);
  return reports.filter(({ finding }) => !isIgnored(finding, plan.ignore));
}
