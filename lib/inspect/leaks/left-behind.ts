// What one run of a function or of a test has left in the page.
import type { Group } from '../group-by.js';
import { scriptFrames, sourceFrames } from '../source/frames.js';
import { waitRealTime } from '../source/platform.js';
import type { Report } from './report/finding.js';
import type { Leftover, Traced } from './report/leftover.js';
import { reportsOn, type Rules } from './report/reports.js';
import { isExcused, trace, withFrames } from './report/trace.js';
import { toLeftover, type Tracker } from './tracker.js';

/** A clean-up may take a frame or two, or a timeout of up to this many ms. */
const SHORT_WAIT = 20;
const MOST_SHORT_WAITS = 4;

const EACH_ONE_LEAKS: Rules<Traced> = {
  isInTest: true,
  leaks: () => true,
  perRun: (some) => some.length,
  shown: (some) => some as Group<Traced>,
};

/** Most of what tools make for themselves shows without a source map, and is left out here. */
export const leftIn = (tracker: Tracker): Leftover[] =>
  tracker
    .found()
    .map(toLeftover)
    .filter((left) => !isExcused(withFrames(left, scriptFrames(left.stack ?? '')), false));

/** What is left once the timers that are just about to fire have done so. */
export async function leftAfterShortTimers(tracker: Tracker): Promise<Traced[]> {
  let left = leftIn(tracker);
  for (let waits = 0; waits < MOST_SHORT_WAITS; waits++) {
    if (!left.some(({ endsIn = Infinity }) => endsIn <= SHORT_WAIT)) break;
    await waitRealTime(SHORT_WAIT);
    left = leftIn(tracker);
  }
  tracker.assertStillSees();
  return trace(left, sourceFrames, false);
}

/** One report for each site and type. */
export const reportsOnLeft = (left: Traced[]): Promise<Report[]> =>
  reportsOn(left, EACH_ONE_LEAKS, sourceFrames);
