import { Error, root } from '../../core/support/builtins.js';
import { isFunction, memberOf } from '../../core/support/values.js';
import { warnOnce } from '../../core/watching.js';
import { sourceFrames } from '../source/frames.js';
import { waitRealTime } from '../source/platform.js';
import { planFor, reportGrowth, type GrowthOptions, type Subject } from './growth/measure.js';
import { Probe } from './growth/probe.js';
import type { Finding } from './report/finding.js';
import { growthMessage } from './report/message.js';

const NO_COLLECTOR =
  'the cycle leaves listeners on removed nodes or other short-lived targets. Only a garbage collection ' +
  'can tell whether those leak, so they are not reported. Start Chromium with --js-flags=--expose-gc, or Node with ' +
  '--expose-gc, or use eventador/playwright.';

async function collect(): Promise<boolean> {
  const gc = memberOf(root, 'gc');
  if (!isFunction(gc)) return false;
  // What was read through a WeakRef lives until the task ends.
  await waitRealTime(0);
  // As a task of its own, so that no stale pointer on the stack keeps a node alive.
  await gc({ type: 'major', execution: 'async' });
  return true;
}

function thisPage(feature: string): Subject {
  const probe = new Probe(feature);
  return {
    enter: (period) => probe.enter(period),
    countCollectable: () => probe.countCollectable(),
    count: () => probe.count(),
    stop: () => probe.stop(),
    collect,
    regretCollection: () => warnOnce(NO_COLLECTOR),
    readStack: sourceFrames,
  };
}

/**
 * Awaits `cycle` once to warm up and then `runs` times, and gives one finding for each call site and type whose
 * listeners grew in step with the runs, largest first. It rejects if the patch does not see the page.
 * @example const findings = await findGrowth(() => openDialog().close());
 */
export async function findGrowth(cycle: () => unknown, options?: GrowthOptions): Promise<Finding[]> {
  const reports = await reportGrowth(planFor(cycle, options), thisPage('findGrowth'));
  return reports.map(({ finding }) => finding);
}

/** Like `findGrowth`, but rejects if there are findings, with an error that explains each. */
export async function expectNoGrowth(cycle: () => unknown, options?: GrowthOptions): Promise<void> {
  const plan = planFor(cycle, options);
  const reports = await reportGrowth(plan, thisPage('expectNoGrowth'));
  if (reports.length) throw new Error(growthMessage(reports, 'expectNoGrowth', plan.runs));
}
