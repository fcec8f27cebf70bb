import { Error, root } from '../../core/support/builtins.js';
import { isFunction, memberOf } from '../../core/support/values.js';
import { warnOnce } from '../../core/watching.js';
import { sourceFrames } from '../source/frames.js';
import { waitRealTime } from '../source/platform.js';
import { conclude } from './growth/conclude.js';
import { measure, type CheckedPage } from './growth/measure.js';
import { planFor, type GrowthOptions, type Plan } from './growth/plan.js';
import type { Finding, Report } from './report/finding.js';
import { withoutIgnored } from './report/ignore.js';
import { growthMessage } from './report/message.js';
import { Tracker } from './tracker.js';
import { namesWithoutHeap } from './without-heap.js';

async function collect(): Promise<boolean> {
  const gc = memberOf(root, 'gc');
  if (!isFunction(gc)) return false;
  // What was read through a WeakRef lives until the task ends.
  await waitRealTime(0);
  // As a task of its own, so that no stale pointer on the stack keeps a node alive.
  await gc({ type: 'major', execution: 'async' });
  return true;
}

const thisPage = (tracker: Tracker): CheckedPage => ({
  enter: (period, isIdle) => tracker.enter(period, isIdle),
  countCollectable: () => tracker.countCollectable(),
  count: (kindIds) => tracker.count(kindIds),
  assertStillSees: () => tracker.assertStillSees(),
  collect,
  howToCollect:
    'Start Chromium with --js-flags=--expose-gc, or Node with --expose-gc, or use eventador/playwright.',
  readStack: sourceFrames,
  warn: warnOnce,
});

async function reportGrowth(plan: Plan, feature: string): Promise<Report[]> {
  const tracker = new Tracker({ feature, kinds: namesWithoutHeap(plan.kinds, warnOnce), repeats: true });
  const page = thisPage(tracker);
  const measured = await measure(plan, page).finally(() => tracker.stop());
  return withoutIgnored(await conclude(measured, page), plan.ignore);
}

/**
 * Awaits `cycle` once to warm up and then `runs` times, and gives one finding for each call site and type whose
 * resources grew in step with the runs, largest first. It rejects if the patch does not see the page.
 * @example const findings = await findGrowth(() => openDialog().close(), { kinds: 'all' });
 */
export async function findGrowth(cycle: () => unknown, options?: GrowthOptions): Promise<Finding[]> {
  const reports = await reportGrowth(planFor(cycle, options), 'findGrowth');
  return reports.map(({ finding }) => finding);
}

/** Like `findGrowth`, but rejects if there are findings, with an error that explains each. */
export async function expectNoGrowth(cycle: () => unknown, options?: GrowthOptions): Promise<void> {
  const plan = planFor(cycle, options);
  const reports = await reportGrowth(plan, 'expectNoGrowth');
  if (reports.length) throw new Error(growthMessage(reports, 'expectNoGrowth', plan.runs));
}
